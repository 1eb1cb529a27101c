import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser, openPage } from "../../../tooling/repository/browser.js";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * Starts a browser for a test file. `visit` opens the built site under a sub-path, and fails on any console error.
 * `visit.again` is far quicker, since all its tests share one page. It suits those that leave no files behind.
 */
export function useSite(folder = DIST) {
  let browser, shared;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  async function visit(fragment = "", settings = {}) {
    const site = await load(fragment, settings);
    onTestFinished(async () => {
      await site.page.context().close();
      expect(site.faults).toEqual([]);
    });
    return site;
  }
  visit.again = async (link) => {
    shared ??= await load("", { reducedMotion: "reduce" });
    onTestFinished(() => expect(shared.faults.splice(0)).toEqual([]));
    await shared.open(link);
    return shared;
  };
  return visit;

  async function load(fragment, settings) {
    const { page, faults, url } = await openPage(browser, folder, "/some/sub-path/", {
      viewport: { width: 1280, height: 900 },
      ...settings,
    });
    const requested = [];
    page.context().on("request", (request) => requested.push(request.url().slice(url.length)));
    await page.goto(`${url}#${fragment}`);
    const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor({ timeout: 50_000 });
    const frame = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return {
      page,
      faults,
      requested,
      shows,
      /** Follows a link. It goes by the first screen, so that nothing of the last result is left. */
      async open(link) {
        await page.evaluate(() => (location.hash = ""));
        await shows(".cards");
        await page.evaluate((link) => (location.hash = link), link);
        if (link) await shows("#result");
      },
      /** Presses one of a row of buttons. */
      pick: (group, name) =>
        page.getByRole("group", { name: group, exact: true }).getByRole("button", { name, exact: true }).click(),
      box: (name) => page.getByRole("textbox", { name, exact: true }),
      goTo: (name) => page.getByRole("navigation", { name: "Jobs" }).getByRole("link", { name }).click(),
      done: (text = "") => shows("#status", new RegExp(`${text}.* in \\d+ ms`)),
      async download(format) {
        if (format) await page.getByLabel("Format").selectOption(format);
        const [file] = await Promise.all([
          page.waitForEvent("download"),
          page.getByRole("button", { name: "Download" }).click(),
        ]);
        return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
      },
      /** The red of each pixel of the viewport, or −1 where it is clear, and its camera. */
      async look() {
        await frame();
        const { red, ...rest } = await page
          .locator(".viewport")
          .first()
          .evaluate((canvas) => {
            const { width, height } = canvas;
            const copy = new OffscreenCanvas(width, height).getContext("2d");
            copy.drawImage(canvas, 0, 0);
            const { data } = copy.getImageData(0, 0, width, height);
            const red = Array.from({ length: width * height }, (_, i) =>
              String.fromCharCode(data[4 * i + 3] ? data[4 * i] + 1 : 0),
            ).join("");
            return { red, width, height, ...JSON.parse(canvas.dataset.camera), count: Number(canvas.dataset.count) };
          });
        const pixels = Array.from(red, (letter, i) => ({
          red: letter.charCodeAt(0) - 1,
          x: rest.left + ((i % rest.width) + 0.5) / rest.scale,
          y: rest.top + (Math.floor(i / rest.width) + 0.5) / rest.scale,
        }));
        return { pixels, ...rest };
      },
      /** Drops a file with these bytes under each name. */
      async drop(names, bytes) {
        const dataTransfer = await page.evaluateHandle(
          ([names, values]) => {
            const transfer = new DataTransfer();
            for (const name of names) transfer.items.add(new File([Uint8Array.from(values)], name));
            return transfer;
          },
          [[names].flat(), [...bytes]],
        );
        await page.dispatchEvent("main", "drop", { dataTransfer });
      },
    };
  }
}
