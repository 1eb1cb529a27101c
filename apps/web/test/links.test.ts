import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { jobs } from "../build-steps/catalogue.js";
import { manualHref } from "../src/tool.js";

const filesIn = (folder, pattern) => {
  const path = fileURLToPath(new URL(folder, import.meta.url));
  const names = readdirSync(path, { recursive: true }).filter((name) => pattern.test(name));
  return new Map(names.map((name) => [pathToFileURL(path + name).href, readFileSync(path + name, "utf8")]));
};
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

test("every link within the built site leads to a file of it, and to a place in that", () => {
  const site = new URL("../dist/", import.meta.url).href;
  const pages = filesIn("../dist/", /\.html$/);
  const source = [...filesIn("../src/", /\.tsx$/).values()].join();
  const ofTheApp = [
    ...jobs.flatMap(({ ways, picture }) => [`pictures/${picture}`, ...ways.map(({ manual }) => manual)]),
    ...found(source, /manualHref\("(.*?)"/g).map(manualHref),
    ...found(source, /(?:href|src)="(.*?)"/g),
  ];
  const links = [...pages].map(([page, html]) => [
    page,
    found(html, /<(?:a|img|link|script)\b[^>]*? (?:href|src)="(.*?)"/g),
  ]);
  const dead = [...links, [`${site}index.html`, ofTheApp]].flatMap(([page, hrefs]) =>
    [...new Set(hrefs)].flatMap((href) => {
      const [path, place] = new URL(href, page).href.split("#");
      if (!path.startsWith("file:")) return [];
      const isThere = path.startsWith(site) && (pages.has(path) || existsSync(new URL(path)));
      const hasPlace = !place || pages.get(path)?.includes(` id="${decodeURIComponent(place)}"`);
      return isThere && hasPlace ? [] : [`${page.slice(site.length)}: ${href}`];
    }),
  );
  expect(pages.size).toBeGreaterThan(300);
  expect(dead).toEqual([]);
});
