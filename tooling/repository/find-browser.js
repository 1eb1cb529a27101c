// Runs before the tests. It finds Chromium or obtains it, so that the browser tests are never skipped.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join, resolve } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe", "msedge.exe"];
const ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export default async function setup() {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  process.env.BLUENOISE_BROWSER ||=
    [...onPath, ON_MACOS, chromium.executablePath()].find(existsSync) ?? (await obtain());
}

async function obtain() {
  console.log("No Chromium was found, so one is being fetched. BLUENOISE_BROWSER can name your own.");
  if (process.platform !== "linux" || process.arch !== "x64") {
    const cli = join(dirname(createRequire(import.meta.url).resolve("playwright-core/package.json")), "cli.js");
    execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
    return chromium.executablePath();
  }
  // This npm package holds the browser and the libraries that it needs, so it takes no other download and no root.
  const folder = resolve("node_modules/.cache/browser");
  const inside = createRequire(join(folder, "index.js"));
  if (!existsSync(join(folder, "node_modules/@sparticuz/chromium"))) {
    mkdirSync(folder, { recursive: true });
    execFileSync(
      "npm",
      ["install", "--prefix", folder, "--no-audit", "--no-fund", "--loglevel=error", "@sparticuz/chromium@141"],
      { stdio: "inherit" },
    );
  }
  // The package unpacks its libraries, and sets LD_LIBRARY_PATH, only where it believes it is on AWS.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const path = await inside("@sparticuz/chromium").executablePath();
  delete process.env.AWS_EXECUTION_ENV;
  return path;
}
