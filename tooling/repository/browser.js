import { statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";

/** Every request is answered by the test, so nothing listens here. It counts as a secure origin, which WebGPU needs. */
const ORIGIN = "http://localhost:4173";

export function launchBrowser() {
  return chromium.launch({
    executablePath: process.env.BLUENOISE_BROWSER,
    args: [
      "--enable-unsafe-webgpu",
      "--enable-unsafe-swiftshader",
      "--use-angle=swiftshader",
      "--use-webgpu-adapter=swiftshader",
      // Only WebGL and WebGPU need that emulated GPU. The rest of a page is drawn far sooner without it.
      "--disable-gpu-compositing",
      "--disable-gpu-rasterization",
      "--disable-accelerated-2d-canvas",
    ],
  });
}

/** A page for which `folder` is served under `path`. `faults` gathers console errors and requests for anything else. */
export async function openPage(browser, folder, path, settings = {}) {
  const context = await browser.newContext(settings);
  const faults = [];
  await context.route(/^https?:/, async (route) => {
    const url = route.request().url().split(/[?#]/)[0];
    const file = url.startsWith(ORIGIN + path) ? join(folder, url.slice((ORIGIN + path).length) || "index.html") : "";
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return route.fulfill({ path: file });
    faults.push(`request for ${url}`);
    return route.abort();
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  return { page, faults, url: ORIGIN + path };
}
