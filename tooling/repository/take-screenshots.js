// Retakes the pictures of the web app in docs/pictures/, from its build.

import { fileURLToPath } from "node:url";
import { launchBrowser, openPage } from "./browser.js";
import findBrowser from "./find-browser.js";

const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
await findBrowser();
const browser = await launchBrowser();
const { page, url } = await openPage(browser, pathOf("apps/web/dist"), "/", { viewport: { width: 1100, height: 720 } });

await page.goto(url, { waitUntil: "networkidle" });
// In one row of five, so that the README's first screen has room for its commands too.
await page.addStyleTag({
  content:
    ".cards { grid-template-columns: repeat(5, 1fr) !important; gap: 8px !important } .cards h3 { font-size: 14px } .cards p, .cards li:nth-child(n + 6) { display: none }",
});
await page.locator(".cards").screenshot({ path: pathOf("docs/pictures/jobs.png") });

for (const [name, job] of Object.entries({ dither: "Dither a photo", world: "Fill a world" })) {
  await page.goto(url);
  await page.getByRole("link", { name: job }).click();
  await page.locator("#status", { hasText: / in \d+ ms/ }).waitFor();
  await page.locator(".presets [aria-busy=false]").waitFor();
  await page.waitForTimeout(1000);
  await page.screenshot({ path: pathOf(`docs/pictures/web-${name}.png`) });
}
await browser.close();
