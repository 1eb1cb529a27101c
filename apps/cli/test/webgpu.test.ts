import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./run.js";

const LINE = "spectrum-matching --count 10 --iterations 3 -o a.npy";

function withWebGpuPackage(source) {
  const space = workspace();
  mkdirSync(join(space.cwd, "node_modules/webgpu"), { recursive: true });
  space.write("node_modules/webgpu/package.json", '{ "type": "module", "main": "index.js" }');
  space.write("node_modules/webgpu/index.js", source);
  return space;
}

test("without the package webgpu, the backend gpu says what to install, and that its fallback is slow", () => {
  const { stderr } = workspace().succeed(`${LINE} --backend gpu`);
  expect(stderr).toMatch(/fallback.*slower than --backend cpu.*npm install webgpu/);
});

test("the package webgpu is taken from the current folder, and only for the backend gpu", () => {
  const { succeed } = withWebGpuPackage(
    'console.error("Loaded."); export const create = () => ({ requestAdapter: async () => null });',
  );
  expect(succeed(`${LINE} --backend gpu`).stderr).toMatch(/^Loaded.*WebGPU finds no GPU here/s);
  expect(succeed(LINE).stderr).not.toMatch(/Loaded|GPU/);
});

test("a package webgpu that does not load is named with its cause", () => {
  const { succeed } = withWebGpuPackage('throw new Error("no build for this system");');
  expect(succeed(`${LINE} --backend gpu`).stderr).toMatch(/webgpu failed to load: no build for this system.*fallback/s);
});
