// The rules for which options go together, on every tool and without a browser.

import { createRandom } from "@bluenoise/core";
import { expect, test } from "vitest";
import { descriptions } from "../build-steps/catalogue.js";
import { freeName, isNamedIn, placed } from "../src/files/placing.js";
import { applies, noteOn, withChanges } from "../src/form/rules.js";
import { chosenStarter, isReadyMade, withStarter } from "../src/form/starter-texts.js";
import { takesFile } from "../src/tool.js";

const textsOf = (link) => Object.fromEntries(new URLSearchParams(link));
const file = (name, content = "") => new File([content], name);
const MAP = file("map.png");

/** From a tool's example. A step is some changes, or the label of a starter. */
function after(name, ...steps) {
  const tool = descriptions.find((each) => each.name === name);
  return steps.reduce(
    (choices, step) =>
      typeof step === "string"
        ? withStarter(tool, choices, tool.starters.find(({ label }) => label === step).texts)
        : withChanges(tool, choices, step),
    { given: tool.example, aside: {} },
  ).given;
}

test.each([
  [["stipple", { paper: "a4" }, { dotSize: "1mm" }, "Plotter"], "preset=plotter&width=720&paper=a4&dotSize=1mm"],
  [["dither", { palette: "red,blue" }, "Pixel art"], "preset=pixel-art&palette=red,blue"],
  [["dither", "Best 16", "E-paper"], "preset=e-paper&width=720"],
  [["dither", { levels: "3" }, "E-paper", { levels: "" }], "preset=e-paper&width=720"],
  [["dither", { levels: "3" }, { colours: "5" }, { colours: "" }], "levels=3&method=search&width=720"],
  [["surface", { materials: "true" }, { inside: "true" }, { inside: "" }], "mesh=torus&count=3000&materials=true"],
  [["surface", { count: "9", materials: "true" }, "Inside", "All over"], "mesh=torus&count=9&materials=true"],
  [["surface", { maxSlope: "9", up: "z" }, { inside: "true" }], "mesh=torus&count=3000&inside=true"],
  [["poisson-disk", { radius: "9km" }, { radius: "9" }], "size=300x200&radius=9"],
  [["spectrum-matching", "Streaks", { target: "0,1,2" }], "size=3x2&count=2500&target=0,1,2"],
  [["spectrum-matching", "Streaks", { target: "red" }], "size=3x2&count=2500&target=red&stretch=3&angle=30"],
])("%j leaves %s", (steps, link) => expect(after(...steps)).toEqual(textsOf(link)));

test("an option that would keep a newer file from applying gives way to it", () => {
  expect(after("poisson-disk", { count: "50" }, { radiusMap: MAP })).toEqual({
    size: "300x200",
    radius: "6",
    radiusMap: MAP,
  });
  expect(after("surface", { inside: "true" }, { density: MAP })).toEqual({
    mesh: "torus",
    count: "3000",
    density: MAP,
  });
});

test.each(descriptions)("in $name, no change loses a choice or alters one in silence", (tool) => {
  const random = createRandom(1);
  const anyOf = (list) => list[random.below(list.length)];
  let before = { given: tool.example, aside: {} };
  for (let step = 0; step < 100; step++) {
    const info = anyOf(tool.options.filter(({ name }) => name !== "preset"));
    const value = anyOf(["", takesFile(info) ? MAP : anyOf(info.choices ?? [info.form === "flag" ? "true" : "7"])]);
    const next = withChanges(tool, before, { [info.name]: value });
    const all = (choices) => ({ ...choices.aside, ...choices.given });
    expect(all(next)).toEqual({ ...all(before), [info.name]: value || undefined });
    expect(next.given[info.name]).toBe(value || undefined);
    const note = noteOn(before, next, (name) => name === info.name);
    for (const other of tool.options.filter((each) => each !== info)) {
      expect(note.includes(`\`${other.name}\``)).toBe(before.given[other.name] !== next.given[other.name]);
      if (other.name in next.given) expect(applies(other, tool, next.given), other.name).toBe(true);
    }
    before = next;
    for (const starter of step % 10 ? [] : tool.starters) {
      const picked = withStarter(tool, before, starter.texts);
      expect(chosenStarter(tool, picked.given)).toBe(starter);
      const own = Object.entries(before.given).filter(([name]) => !isReadyMade(tool, before, name));
      if (starter.texts.preset) expect(all(picked)).toMatchObject(Object.fromEntries(own));
    }
  }
});

test("no name is given twice, and no output lands on an input", () => {
  const { first, more, notes } = placed([file("a.png"), file("A.png")], [file("a.png")], "file", true);
  expect([first, ...more].map(({ name }) => name)).toEqual(["a.png", "a-2.png", "A-3.png"]);
  expect(notes).toHaveLength(2);
  expect(freeName("converted.png", [file("converted_03.png")])).toBe("converted-2.png");
  expect(freeName("dither.png", [file("dither.jpg")])).toBe("dither.png");
});

test("a picture belongs to a model only if the model or its materials name it", async () => {
  const model = [file("a.obj", "mtllib a.mtl"), file("a.mtl", "map_Kd maps/Old%20Wood.png")];
  expect(await isNamedIn(model, [file("old wood.png")])).toBe(true);
  expect(await isNamedIn(model, [MAP])).toBe(false);
});
