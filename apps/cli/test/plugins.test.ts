import { mkdirSync } from "node:fs";
import { decodeTexture } from "@bluenoise/core/files";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const core = new URL("../../../packages/core/dist/index.js", import.meta.url).href;
const ramp = (name = "ramp", flag = "runBackwards") => `
  import { defineTexture, option } from "${core}";
  export default defineTexture({
    name: "${name}",
    summary: "Ranks in order",
    options: {
      width: option.number("Texels in the row", { integer: true, min: 1 }),
      ${flag}: option.flag("Count down", { default: false }),
    },
    layout: ({ width }) => ({ shape: [width, 1], channels: 1, layers: 3 }),
    rank({ width, runBackwards }) {
      if (width === 13) throw new Error("unlucky");
      return new Uint32Array(width).map((_, i) => (runBackwards ? width - 1 - i : i));
    },
  });`;

test("a plugin file is listed, gets flags and help, and runs in threads", () => {
  const { write, succeed, refuse, read, run } = workspace();
  write("ramp.mjs", ramp());
  expect(succeed("list --plugin ramp.mjs").stdout.toString()).toMatch(
    /void-and-cluster +texture.*^ramp +texture +Ranks in order/ms,
  );
  expect(succeed("--plugin ./ramp.mjs ramp --help").stdout.toString()).toMatch(
    /--width <n> +Texels in the row \(required\)/,
  );
  succeed("--plugin=ramp.mjs ramp --width 3 --run-backwards --threads 2 -o a.json");
  expect([...decodeTexture(read("a.json")).ranks]).toEqual([2, 1, 0, 2, 1, 0, 2, 1, 0]);
  refuse("--plugin ramp.mjs ramp -o b.json", /--width is required/);
  expect(run("--plugin ramp.mjs ramp --width 13 --threads 2 -o b.json")).toMatchObject({
    status: 1,
    stderr: "bluenoise: unlucky\n",
  });
});

test("a plugin package is found from the user's folder", () => {
  const { cwd, write, succeed } = workspace();
  mkdirSync(`${cwd}/node_modules/ramps`, { recursive: true });
  write("node_modules/ramps/package.json", '{ "exports": { "import": "./ramp.mjs" } }');
  write("node_modules/ramps/ramp.mjs", ramp());
  expect(JSON.parse(succeed("--plugin ramps list --json").stdout).at(-1)).toMatchObject({
    name: "ramp",
    kind: "texture",
  });
});

test.each([
  [ramp("void-and-cluster"), /already is a plugin named "void-and-cluster"/],
  [ramp("list"), /cannot be named "list"/],
  [ramp("ramp", "format"), /option --format, which the command needs/],
  ["export const x = 1;", /exports no plugin/],
  ["not javascript", /failed to load/],
])("a faulty plugin is refused (%#)", (source, message) => {
  const { write, refuse } = workspace();
  write("plugin.mjs", source);
  refuse("--plugin plugin.mjs list", message);
});

test("a missing plugin or command is refused", () => {
  const { refuse } = workspace();
  refuse("--plugin nowhere list", /nowhere is neither/);
  refuse("void-cluster --size 4", /no command "void-cluster".*void-and-cluster/);
});

const counter = (gives, name = "counter") => `
  import { defineTool, option, withHints } from "${core}";
  const results = {
    image: (n) => ({ width: n, height: 1, channels: 1, data: new Uint8Array(n) }),
    points: (n) => ({ domain: { size: [9], origin: [0], wrap: [true] }, coordinates: Float64Array.of(n) }),
    texture: (n) => ({ shape: [n], channels: 1, layers: 1, ranks: new Uint32Array(n).map((_, i) => i) }),
  };
  const extra = option.checked("More bytes", { isValid: Number.isInteger, form: "code", expected: "a number" });
  export default defineTool({
    name: "${name}",
    summary: "Counts bytes",
    input: { name: "file", help: "Any file", read: ({ bytes }) => bytes.length },
    options: withHints({ extra }, { extra: { file: { read: (bytes) => bytes.length } } }),
    gives: "${gives}",
    apply: (length, { extra = 0 }) => ({ kind: "${gives}", ...results.${gives}(length + extra) }),
  });`;

test.each([
  ["image", "a.png", "5x1"],
  ["points", "a.csv", "1 point"],
  ["texture", "a.npy", "5"],
])("a third party's tool that gives %s is listed, reads its files and writes its result", (gives, output, summary) => {
  const { write, succeed, refuse } = workspace();
  write("tool.mjs", counter(gives));
  write("three", "abc");
  write("two", "de");
  expect(succeed("--plugin tool.mjs list --tools").stdout.toString()).toMatch(/^counter +tool +Counts bytes$/m);
  expect(succeed(`--plugin tool.mjs counter three --extra two -o ${output}`).stderr).toBe(
    `Wrote ${output} (${summary})\n`,
  );
  refuse("--plugin tool.mjs counter three -o a.doc", /needs one of the extensions/);
});

test("a tool of an unknown kind, or with a command's name, is refused", () => {
  const { write, refuse } = workspace();
  write("sound.mjs", counter("sound"));
  refuse("--plugin sound.mjs list", /gives "sound", and the command writes only image, points/);
  write("dither.mjs", counter("image", "dither"));
  refuse("--plugin dither.mjs list", /cannot be named "dither"/);
});
