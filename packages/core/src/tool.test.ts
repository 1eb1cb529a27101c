import * as v from "valibot";
import { expect, test } from "vitest";
import { defineTool, describeOptions, InputError, option, parseOptions, withHints } from "./index.js";

const definition = {
  name: "strip",
  summary: "Bytes as a row of pixels",
  input: {
    name: "file",
    help: "Any file",
    options: { skip: option.number("Bytes to pass over", { integer: true, min: 0, default: 0 }) },
    read({ bytes }, options, warn) {
      if (options.skip >= bytes.length) throw new InputError("It is too short.", "skip");
      warn(`Read with ${JSON.stringify(options)}.`);
      return bytes.subarray(options.skip);
    },
  },
  options: { gain: option.number("Multiplies each value", { default: 1 }) },
  gives: "image",
  apply: (data, { gain }) => ({ kind: "image", width: data.length, data: data.map((value) => gain * value) }),
};
const file = { name: "a.bin", bytes: Uint8Array.of(1, 2, 3) };

test("a tool hands each step its own options, and names the file in messages and errors", async () => {
  const tool = defineTool(definition);
  const heard = [];
  const result = await tool.run(file, { skip: 1, gain: 10 }, { onMessage: (message) => heard.push(message) });
  expect([[...result.data], heard]).toEqual([[20, 30], ['a.bin: Read with {"skip":1}.']]);
  await expect(tool.run(file, { skip: 3 })).rejects.toMatchObject({
    message: "a.bin: It is too short.",
    option: "skip",
  });
  await expect(tool.run(file, { gian: 2 })).rejects.toThrow('no option "gian". The options are gain, skip.');
});

test("a faulty definition is refused by the part at fault", async () => {
  for (const part of ["summary", "options", "input", "gives", "apply"])
    expect(() => defineTool({ ...definition, [part]: undefined })).toThrow(`"${part}"`);
  expect(() => defineTool({ ...definition, name: "Strip" })).toThrow("lower-case");
  await expect(defineTool({ ...definition, gives: "points" }).run(file)).rejects.toThrow('kind is "points"');
});

test("hints reach the description, through a wrapper too, and change nothing else", () => {
  const plain = { radius: option.number("Apart", { above: 0 }), count: v.optional(v.number(), 3) };
  const hinted = withHints(plain, { radius: { unit: "metres", replaces: ["count"] }, count: { advanced: true } });
  const hintsOf = (schemas) => describeOptions(schemas).map(({ hints }) => hints);
  expect(hintsOf({ ...hinted, radius: v.optional(hinted.radius) })).toEqual([
    { unit: "metres", replaces: ["count"] },
    { advanced: true },
  ]);
  expect(hintsOf(plain)).toEqual([undefined, undefined]);
  expect(parseOptions(hinted, { radius: 2 })).toEqual({ radius: 2, count: 3 });
  expect(() => parseOptions(hinted, { radius: 0 })).toThrow("above 0");
});
