import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { codeBlocks } from "../../../tooling/repository/workspace.js";
import { encodePng } from "../../../dist/index.js";
import { runPlugin } from "../../../dist/parts/library/node-caller.js";
import { DIST } from "../build-steps/entries.js";

const folder = mkdtempSync(join(tmpdir(), "bluenoise-plugins-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Saves a module, with its imports of our package led to the build. */
function moduleOf(name, code) {
  const linked = code.replace(/"@?bluenoise\/(.+?)"/g, (_, entry) => `"${pathToFileURL(`${DIST}${entry}.js`)}"`);
  writeFileSync(join(folder, name), linked);
  return pathToFileURL(join(folder, name));
}

const [r2, white, negative] = ["r2.mjs", "white.mjs", "negative.mjs"].map((file) =>
  moduleOf(file, codeBlocks("docs/plugins.md").find(({ name }) => name === file).code),
);

test.each([
  ["sampler", r2, { count: 3000, seed: 4 }],
  ["texture", white.href, { size: 48 }],
])("a %s gives the same result in a worker, with progress", async (_, url, options) => {
  const fractions = [];
  const result = await runPlugin(url, options, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(result).toEqual((await import(String(url))).default.generate(options));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
});

test("a preset fills in what the options leave out", async () => {
  const { domain, coordinates } = await runPlugin(r2, { preset: "poster", count: 3 });
  expect([domain.size, coordinates.length]).toEqual([[1000, 1000], 6]);
});

test("a tool takes its file under the name of its input", async () => {
  const image = encodePng({ width: 2, height: 1, channels: 1, data: Uint8Array.of(0, 200) });
  expect([...(await runPlugin(negative, { image: new Blob([image]) })).data]).toEqual([255, 55]);
  await expect(runPlugin(negative)).rejects.toThrow("give it as `image`");
});

test("a signal stops a plugin that would never end", async () => {
  const endless = moduleOf(
    "endless.mjs",
    `import { defineSampler } from "bluenoise/core";
    export default defineSampler({ name: "endless", summary: "", options: {}, sample() { for (;;); } });`,
  );
  const stopper = new AbortController();
  const run = { signal: stopper.signal, onProgress: () => stopper.abort("enough") };
  await expect(runPlugin(endless, {}, run)).rejects.toBe("enough");
});

test.each([
  ["./r2.mjs", {}, /`url` must be a whole URL/],
  [undefined, {}, /`url` must be a whole URL/],
  [new URL("missing.mjs", r2), {}, /failed to load.*missing\.mjs/],
  [moduleOf("other.mjs", "export default 1;"), {}, /default export must come from/],
  [r2, { count: 0 }, /`count`/],
  [r2, { preset: "none" }, /poster/],
  [r2, null, /must be an object/],
])("bad input %# is refused with its cause", async (url, options, message) => {
  await expect(runPlugin(url, options)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
