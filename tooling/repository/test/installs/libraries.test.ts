// Each library's tarball, alone with core in an empty project.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, openPage } from "../../browser.js";
import { libraries, manifestOf, ROOT } from "../../workspace.js";
import { withVite } from "./bundlers.js";
import { projectWith, scratchFolder, sh, tarballOf, writeAll } from "./stranger.js";

const PIXELS = "{ width: 2, height: 2, channels: 1, data: Uint8Array.of(0, 90, 170, 255) }";
const MASK = '{ kind: "texture", shape: [2, 2], channels: 1, layers: 1, ranks: Uint32Array.of(0, 2, 3, 1) }';
const POINTS = `{ domain: { size: [1, 1], origin: [0, 0], wrap: [true, true] }, coordinates: Float64Array.of(0, 0, 0.5, 0.5, 0, 0.5) }`;
const ONE_POINT = `core.defineSampler({ name: "one", summary: "", options: {}, sample: () => (${POINTS}) })`;

/** A use of each library, in which `index` and its like are its entry points; and what the result must look like. */
const USES = {
  core: [
    `[files.decodeImage(png.encodePng(${PIXELS})).data[1], files.decodeTexture(formats.encodeTextureKtx2(${MASK})).ranks[1],
      files.decodePoints([...formats.encodePointsCsv({ kind: "points", ...${POINTS} })].map((chunk) => [...chunk]).reduce((a, b) => Uint8Array.of(...a, ...b), new Uint8Array(0))).coordinates.length,
      new fourier.Fft([8]).real.length, kit.nthRoot(16, 2), index.createRandom(1).float()]`,
    /^\[90,2,6,8,4,0\.\d+\]$/,
  ],
  "void-and-cluster": ["[...index.voidAndCluster({ size: 16 }).ranks]", /^\[(\d+,){255}\d+\]$/],
  "poisson-disk": [
    `[index.poissonDisk({ radius: 0.1 }).coordinates[40], lite.poissonDisk({ radius: 0.1 }).coordinates[40],
      new compat({ shape: [1, 1], minDistance: 2 }).fill().length]`,
    /^\[(0\.\d+),\1,1\]$/,
  ],
  "best-candidate": ["[...index.bestCandidate({ count: 20 }).coordinates]", /^\[(0\.\d+,){39}0\.\d+\]$/],
  progressive: [
    "[...scatter.createScatter(core.progressiveImage(index.progressive({ size: 16 }))).points({ x: 0, y: 0, width: 16, height: 16 }, 4).coordinates]",
    /^\[([\d.]+,){15,}[\d.]+\]$/,
  ],
  "spectrum-matching": ["[...index.spectrumMatching({ count: 50 }).coordinates]", /^\[([\d.e-]+,){99}[\d.e-]+\]$/],
  analysis: [
    `report.reportHtml([{ name: "a", analysis: index.analyzePoints(${POINTS}) }]).includes("data:image/png")`,
    /^true$/,
  ],
  dither: [
    `[...index.dither(${PIXELS}, { mask: ${MASK}, palette: "black,white" }).data.slice(12)]`,
    /^\[255,255,255,255\]$/,
  ],
  photo: [
    // A lossless WebP of one pixel, so that a codec must load.
    `index.decodePhoto(Uint8Array.of(${[...Buffer.from("UklGRhwAAABXRUJQVlA4TBAAAAAvAAAAAAdQwP5H/wMR0f8A", "base64")]})).then((photo) => [...index.adjustPhoto(photo, { width: 2 }).data.slice(0, 3)])`,
    /^\[255,128,0\]$/,
  ],
  "pixel-sampler": ["[index.createPixelSampler()(1, 2, 3, 4)]", /^\[0\.\d+\]$/],
  sequence: ["[...index.sequence({ count: 4 }).coordinates]", /^\[(0\.\d+,){7}0\.\d+\]$/],
  "vector-mask": ['[...index.vectorMask({ size: 2, values: "disk" }).data]', /^\[(0\.\d+,){7}0\.\d+\]$/],
  "coloured-mask": ["[...index.colouredMask({ size: 2 }).ranks].sort()", /^\[0,1,2,3\]$/],
  surface: [
    "[...index.surface({ mesh: { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0] }, count: 1 }).surface.normals]",
    /^\[0,0,1\]$/,
  ],
  thin: ["[index.thin([[0, 0], [0, 0], [5, 5]], { radius: 1 }).indices.length]", /^\[2\]$/],
  mesh: [
    // An empty scene, so that the glTF reader must load.
    `index.decodeMesh(Uint8Array.of(${[...Buffer.from('{"asset":{"version":"2.0"}}')]})).catch((error) => error.message)`,
    /has no triangles/,
  ],
  conformance: [`index.conformanceChecks(${ONE_POINT}, { options: {} })[1].run() ?? "passed"`, /^"passed"$/],
};

/** TypeScript's and Node's own declarations take most of the time to read, and are the same for every project. */
const parsed = new Map();
function hostSharingLibraries(options) {
  const host = ts.createCompilerHost(options);
  const getSourceFile = (path, ...rest) => {
    const key = `${options.moduleResolution} ${path}`;
    if (!parsed.has(key)) parsed.set(key, host.getSourceFile(path, ...rest));
    return parsed.get(key);
  };
  return { ...host, getSourceFile };
}

const scratch = scratchFolder();
let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => {
  parsed.clear();
  return browser?.close();
});

test.each([...libraries, "apps/cli"])("publint and are-the-types-wrong find nothing in %s", async (folder) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(basename(folder))));
  expect((await publint({ pack: { tarball: tarball.buffer }, level: "suggestion" })).messages).toEqual([]);
  const checked = await checkPackage(createPackageFromTarballData(tarball));
  expect(checked.problems).toEqual(folder === "apps/cli" ? undefined : []);
});

describe.each(libraries)("%s", (folder) => {
  const short = basename(folder);
  const project = join(scratch, short);
  const { name, exports } = manifestOf(ROOT + folder);
  const entries = Object.keys(exports)
    .filter((path) => path !== "./package.json")
    .map((path) => [path.slice(2) || "index", name + path.slice(1)])
    .concat([["core", "@bluenoise/core"]]);
  const [use, pattern] = USES[short];
  const program = (load, output) =>
    `${entries.map(([local, specifier]) => load(local, specifier)).join("\n")}\nvoid Promise.resolve(${use}).then((value) => ${output}(JSON.stringify(value)));\n`;
  const importing = (local, specifier) => `import ${local === "compat" ? "" : "* as "}${local} from "${specifier}";`;
  let result;

  beforeAll(async () => {
    await projectWith(project, ...new Set([tarballOf("core"), tarballOf(short)]));
    writeAll(project, {
      "use.mjs": program(importing, "console.log"),
      "use.cjs": program((local, specifier) => `const ${local} = require("${specifier}");`, "console.log"),
      "use.mts": program(importing, "console.log"),
      "use.cts": program((local, specifier) => `import ${local} = require("${specifier}");`, "console.log"),
      "worker.js": program(importing, "postMessage"),
      "page.js": `${program(importing, "document.querySelector('#page').append")}
        new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => document.querySelector("#worker").append(data);`,
    });
    result = (await sh(project, "node use.mjs")).trim();
  });

  test("brings its licence, and neither another algorithm nor gpu.js", () => {
    expect(readdirSync(join(project, "node_modules", name))).toContain("LICENSE");
    expect(readdirSync(join(project, "node_modules/@bluenoise")).sort()).toEqual([...new Set(["core", short])].sort());
    expect(readdirSync(join(project, "node_modules"))).not.toContain("gpu.js");
  });

  test("works from ESM and CommonJS", async () => {
    expect(result).toMatch(pattern);
    // Node before 20.19 cannot require an ES module.
    expect((await sh(project, "node --no-experimental-require-module use.cjs")).trim()).toBe(result);
  });

  test.each([
    ["node16", ["use.mts", "use.cts"], { module: "node16", lib: ["es2022"], types: ["node"] }],
    ["bundler", ["use.mts"], { module: "esnext", lib: ["es2022", "dom"], types: [] }],
  ])("type-checks under %s, its declarations included", (moduleResolution, files, settings) => {
    const json = {
      ...settings,
      moduleResolution,
      target: "es2022",
      strict: true,
      typeRoots: [`${ROOT}node_modules/@types`],
    };
    const { options } = ts.convertCompilerOptionsFromJson(json, project);
    const checked = ts.createProgram(
      files.map((file) => join(project, file)),
      options,
      hostSharingLibraries(options),
    );
    const errors = checked
      .getSourceFiles()
      .filter(({ fileName }) => fileName.startsWith(project))
      // valibot's declarations are long, and the same in every project. Core's test checks them.
      .filter(({ fileName }) => short === "core" || !fileName.includes("/node_modules/valibot/"))
      .flatMap((file) => [...checked.getSyntacticDiagnostics(file), ...checked.getSemanticDiagnostics(file)]);
    expect(
      errors.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
    ).toEqual([]);
  });

  test("bundles with Vite, and gives Node's result in a page and in a worker", async () => {
    // The AVIF codec is large, and loads only for such a file.
    const warnings = await withVite(project, { build: { chunkSizeWarningLimit: short === "photo" ? 2000 : 500 } });
    const { page, faults, url } = await openPage(browser, join(project, "dist"), "/");
    await page.goto(url);
    await expect.poll(() => page.locator("p").allTextContents(), { timeout: 20_000 }).toEqual([result, result]);
    expect([...warnings, ...faults]).toEqual([]);
    await page.close();
  });
});
