// Each way to get a project's page.js into a browser. Each leaves a site in the project's dist/, and gives its warnings.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeAll } from "./stranger.js";

const htmlWith = (script) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><p id="page"></p><p id="worker"></p>${script}`;
const MODULE_SCRIPT = '<script type="module" src="./page.js"></script>';

export function withVite(project, settings) {
  writeAll(project, { "index.html": htmlWith(MODULE_SCRIPT) });
  return viteWarnings(project, settings);
}

/** Builds a project that has an index.html of its own. */
export async function viteWarnings(project, { version = "vite", ...settings } = {}) {
  const warnings = [];
  const note = (message) => warnings.push(message);
  const customLogger = {
    info() {},
    warn: note,
    warnOnce: note,
    error: note,
    clearScreen() {},
    hasErrorLogged: () => false,
  };
  const { build } = await import(version);
  await build({ root: project, configFile: false, logLevel: "warn", customLogger, ...settings });
  // Vite 8 reports the times of its own plugins when a build takes a few seconds, which depends only on the machine.
  return warnings.filter((message) => !message.includes("[PLUGIN_TIMINGS]"));
}

export async function withWebpack(project) {
  const { default: webpack } = await import("webpack");
  const stats = await promisify(webpack)({
    mode: "production",
    context: project,
    entry: "./page.js",
    output: { path: join(project, "dist"), clean: true },
    // The codecs are large, and load only for such a file.
    performance: false,
  });
  writeAll(project, { "dist/index.html": htmlWith('<script src="./main.js"></script>') });
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  return [...errors, ...warnings].map(({ message }) => message);
}

/** The package's own files are served as they are, and `files` import them by their paths. */
export function withNoBundler(project, files) {
  const byPath = (text) =>
    text.replace(/"bluenoise(?:\/(.+?))?"/g, (_, entry = "index") => `"./bluenoise/${entry}.js"`);
  cpSync(join(project, "node_modules/bluenoise/dist"), join(project, "dist/bluenoise"), { recursive: true });
  writeAll(join(project, "dist"), {
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, byPath(text)])),
    "index.html": htmlWith(MODULE_SCRIPT),
  });
  return [];
}
