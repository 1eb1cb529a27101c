import { expect, test } from "vitest";
import { loadCatalogue, loaders } from "./index.js";

test("each entry is listed under its own name", async () => {
  expect((await loadCatalogue()).map(({ name }) => name)).toEqual([...loaders.keys()]);
});
