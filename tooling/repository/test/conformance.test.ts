// What every entry of the catalogue must do. An entry is checked here as soon as it is listed.

import { isDeepStrictEqual } from "node:util";
import { conformanceChecks } from "@bluenoise/conformance";
import { describeOptions, InputError } from "@bluenoise/core";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../../../apps/catalogue/src/index.js";

const catalogue = await loadCatalogue();

/** What these entries cannot run without. */
const NEEDED = { surface: { mesh: "torus" }, scatter: { spacing: 16 } };

/** A small job: few points, or a small texture or tile. */
function quickOptions({ name, kind, gives, options }) {
  const isCounted = (kind === "sampler" || gives === "points") && "count" in options;
  if (isCounted || kind === "tool") return { ...NEEDED[name], ...(isCounted && { count: 256 }) };
  return { ...NEEDED[name], ...("size" in options && { size: kind === "sampler" ? 128 : 32 }) };
}

const isPlugin = ({ kind }) => kind === "sampler" || kind === "texture";

for (const plugin of catalogue.filter(isPlugin))
  for (const { name, run } of conformanceChecks(plugin, { options: quickOptions(plugin) })) test(name, run);

// The suite that we publish takes neither tools nor vector masks.
describe.each(catalogue.filter((entry) => !isPlugin(entry)))("$name", (entry) => {
  let input;
  async function apply(changes, run) {
    const options = { ...quickOptions(entry), ...changes };
    if (entry.kind !== "tool") return entry.generate(options, run);
    const [{ name, bytes }] = entry.samples;
    input ??= await entry.read({ name, bytes: await bytes() });
    return entry.apply(input, options, run);
  }

  test("gives the same plain data every time, and progress that never falls", async () => {
    const fractions = [];
    const first = await apply({}, { onProgress: ({ fraction }) => fractions.push(fraction) });
    // `toEqual` is too slow for large typed arrays.
    expect(isDeepStrictEqual(structuredClone(await apply({})), first)).toBe(true);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });

  test("refuses wrong options by name", async () => {
    const numbers = describeOptions(entry.options).filter(({ form }) => ["number", "size", "seed"].includes(form));
    for (const name of ["noSuchOption", ...numbers.map(({ name }) => name)]) {
      const error = await apply({ [name]: NaN }).catch((error) => error);
      expect(error, name).toBeInstanceOf(InputError);
      expect(error.message).toContain(name);
    }
  });

  test("does not start when cancelled", async () => {
    await expect(apply({}, { signal: AbortSignal.abort("cancelled") }).then(() => "done")).rejects.toBe("cancelled");
  });
});
