import { expect, test } from "vitest";
import { DIST, ENTRIES } from "../build-steps/entries.js";

// A name that two libraries both export would silently be left out of an entry that has them both.
test.each([...ENTRIES])("the entry %s has every export of what it stands for", async (entry, specifiers) => {
  const names = Object.keys(await import(`${DIST}${entry}.js`));
  const parts = specifiers.map((specifier) => specifier.replace("./src/", "../src/"));
  const expected = await Promise.all(parts.map(async (part) => Object.keys(await import(part))));
  expect(names.sort()).toEqual(expected.flat().sort());
});
