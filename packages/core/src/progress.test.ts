import { expect, test } from "vitest";
import { startProgress } from "./kit.js";

test("progress neither falls nor passes 1", () => {
  const seen = [];
  const { report } = startProgress({ onProgress: ({ fraction }) => seen.push(fraction) });
  for (const fraction of [0.5, 0.2, 3]) report(fraction);
  expect(seen).toEqual([0, 0.5, 0.5, 1]);
});
