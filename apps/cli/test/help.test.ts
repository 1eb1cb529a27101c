import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, workspace } from "./run.js";

const help = (...command) => String(spawnSync(process.execPath, [CLI, ...command, "--help"], { env: {} }).stdout);
const commands = [...help().matchAll(/^ {2}([a-z-]+)\S* \[options\]/gm)].map(([, name]) => name);

test.each(commands)("the help of %s puts basic options first, and has two examples that run", (name) => {
  const text = help(name);
  expect(text.match(/^(Advanced )?options:/im)[0]).toBe("Options:");
  const examples = text.split("Examples:")[1].match(/^ {2}bluenoise .*/gm);
  expect(examples).toHaveLength(2);

  const { cwd, succeed } = workspace();
  const inputs = {
    "mask.png": "void-and-cluster --size 32",
    "photo.png": "void-and-cluster --size 32",
    "tile.png": "progressive --size 32",
    "points.csv": "poisson-disk --size 200 --radius 20",
    "scan.ply": "surface --mesh torus --count 200",
    "records.csv": "poisson-disk --radius 2000km",
  };
  for (const [file, line] of Object.entries(inputs)) {
    if (examples.some((example) => example.includes(`${name} ${file}`))) succeed(`${line} -o ${file}`);
  }
  // The whole library would take too long.
  const more = name === "database" ? "--sizes 8 --count 1" : "";
  const script = `bluenoise() { "$NODE" "$CLI" "$@" ${more}; }\n${examples.join("\n")}`;
  const { status, stderr } = spawnSync("sh", ["-ec", script], { cwd, env: { NODE: process.execPath, CLI } });
  expect(status, String(stderr)).toBe(0);
});

test("help tells an option's unit and usual range, when it applies, and what it replaces", () => {
  const text = (name) => help(name).replace(/\s+/g, " ");
  expect(text("spectrum-matching")).toMatch(
    /Advanced options:.*--centre <n> [^(]*, in waves per spacing \(usually 0.1 to 1.2; only with --target green\|magenta\)/,
  );
  expect(text("poisson-disk")).toMatch(/--radius <n\|min..max> [^(]*\([^)]*in place of --count/);
});

test("help for a mistyped command suggests the command, and help for another spelling works", () => {
  workspace().refuse("help dihter", "Did you mean dither?");
  expect(String(workspace().succeed("help analyse").stdout)).toContain("Usage: bluenoise analyze");
});

test("a switch that turns something off says what then happens", () => {
  expect(help("dither")).toMatch(/--no-linear +Mix the stored values/);
  expect(help("poisson-disk")).toMatch(/--no-wrap +The edges do not join/);
});

test.each(commands)("the options of %s are wrapped to 80 columns", (name) => {
  const lines = help(name)
    .split(/Presets:|Examples:/)[0]
    .split("\n");
  expect(lines.filter(({ length }) => length > 80)).toEqual([]);
});

test("a part of a command's name suggests the command", () => {
  workspace().refuse("cluster", /Did you mean void-and-cluster\?/);
});
