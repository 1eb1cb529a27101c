// The manual's R2 plugin, packed as the manual says, beside the whole package and beside the small ones.

import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "../../browser.js";
import { codeBlocks, ROOT } from "../../workspace.js";
import { withVite } from "./bundlers.js";
import { projectWith, scratchFolder, sh, tarballOf, writeAll } from "./stranger.js";

const blocks = Object.fromEntries(codeBlocks("docs/plugins.md").map(({ name, code }) => [name, code]));
const filesOf = (...names) => Object.fromEntries(names.map((name) => [name, blocks[name]]));
const scratch = scratchFolder();
const [author, whole, small] = ["author", "whole", "small"].map((name) => join(scratch, name));

beforeAll(async () => {
  writeAll(author, filesOf("package.json", "r2.mjs", "r2.test.mjs"));
  await sh(author, 'npm install --save-dev "$1"', tarballOf("bluenoise"));
  await sh(author, 'PATH="$1:$PATH" npm pack', `${ROOT}apps/library/node_modules/.bin`);
  await projectWith(whole, tarballOf("bluenoise"));
  await projectWith(small, tarballOf("core"), tarballOf("cli"));
  // Offline and with an empty cache, any look-up would fail.
  for (const project of [whole, small])
    await sh(
      project,
      'npm install --offline --cache "$1" "$2"',
      join(scratch, "cache"),
      tarballOf("bluenoise-r2", author),
    );
});

test("it is short, and conforms", async () => {
  expect(blocks["r2.mjs"].trim().split("\n").length).toBeLessThan(40);
  expect(await sh(author, "node --test --test-reporter=tap r2.test.mjs")).toMatch(/# pass 6\n# fail 0/);
});

test.each([
  ["the whole package", whole, "bluenoise"],
  ["the small packages", small, "@bluenoise"],
])("beside %s it is a command with flags and help, and works from code", async (_, project, ours) => {
  const bluenoise = (line) => sh(project, `node_modules/.bin/bluenoise --plugin bluenoise-r2 ${line}`);
  expect(await bluenoise("list")).toMatch(/^r2 +sampler +\S/m);
  expect(await bluenoise("r2 --help")).toMatch(/--count <n> +How many points \(default: 1024\)/);
  await expect(bluenoise("r2 --count 0")).rejects.toThrow("--count must be");
  const csv = await bluenoise("r2 --count 3 --size 10");
  expect(csv).toMatch(/^x,y\n([\d.]+,[\d.]+\n){3}$/);

  const script = `import { createRegistry } from "${ours}/core";
    import { encodePoints } from "${ours}/core/files";
    import r2 from "bluenoise-r2";
    const points = createRegistry([r2]).get("r2").generate({ count: 3, size: 10 });
    for (const chunk of encodePoints(points, "csv")) process.stdout.write(chunk);`;
  expect(await sh(project, 'node --input-type=module -e "$1"', script)).toBe(csv);
});

test("runPlugin runs it in Node", async () => {
  writeAll(whole, filesOf("in-node.mjs"));
  expect(await sh(whole, "node in-node.mjs")).toMatch(/^0\n.*1\n5000\n$/s);
});

test("runPlugin runs it under Vite, with progress and cancelling", async () => {
  const cancelled = `const second = new AbortController();
    const stopping = { signal: second.signal, onProgress: () => second.abort() };
    document.body.append(await runPlugin(r2, { count: 1e7 }, stopping).catch(({ name }) => ", " + name));`;
  writeAll(whole, { "page.js": blocks["in-vite.js"] + cancelled });
  expect(await withVite(whole, { worker: { format: "es" }, build: { chunkSizeWarningLimit: 2000 } })).toEqual([]);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, faults, url } = await openPage(browser, join(whole, "dist"), "/");
  await page.goto(url);
  await expect.poll(() => page.locator("body").innerText(), { timeout: 30_000 }).toContain("50000 points, AbortError");
  expect([await page.locator("progress").evaluate((bar) => bar.value), faults]).toEqual([1, []]);
});
