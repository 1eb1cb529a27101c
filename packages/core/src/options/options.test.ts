import * as v from "valibot";
import { expect, test } from "vitest";
import { describeOptions, InputError, option, optionFromText, optionToText, parseOptions } from "../index.js";

const schemas = {
  size: option.size("Size", { maxAxes: 3, default: 1 }),
  count: option.number("Points", { integer: true, min: 1 }),
  method: option.choice("How", ["a", "b"], { default: undefined }),
  plain: v.optional(v.pipe(v.number(), v.maxValue(5), v.description("From valibot")), 2),
};

test("defaults fill in what is left out or undefined", () => {
  expect(parseOptions(schemas, { count: 3, size: undefined })).toEqual({ size: [1, 1], count: 3, plain: 2 });
});

test("an option of ours keeps its form, help and errors inside valibot's wrappers", () => {
  const count = option.number("Points", { min: 1 });
  for (const n of [v.optional(count, 3), v.pipe(v.nullish(count), v.transform(Number))]) {
    expect(describeOptions({ n })).toMatchObject([{ form: "number", help: "Points", required: false }]);
    expect(() => parseOptions({ n }, { n: 0 })).toThrow("`n` must be a finite number of at least 1, not 0.");
  }
});

test("valibot's other optional schemas may be left out too", () => {
  const optionals = { a: v.exactOptional(v.number()), b: v.exactOptional(v.number(), 1), c: v.nullish(v.number()) };
  expect(parseOptions(optionals, {})).toStrictEqual({ b: 1 });
});

test.each([
  [{}, "count", "`count` is required: a whole number of at least 1."],
  [{ count: 1.5 }, "count", "`count` must be a whole number of at least 1, not 1.5."],
  [{ count: 1, size: [1, NaN] }, "size", "not [1, NaN]."],
  [{ count: 1, method: "c" }, "method", 'one of a, b, not "c".'],
  [{ count: 1, plain: 6 }, "plain", "`plain` cannot be 6."],
  [{ cuont: 1 }, "cuont", "The options are size, count, method, plain."],
])("%j is refused", (input, name, message) => {
  const expected = { name: "InputError", option: name, message: expect.stringContaining(message) };
  expect(() => parseOptions(schemas, input)).toThrow(expect.objectContaining(expected));
});

test("an error from another copy of the package is an InputError too", () => {
  expect(Object.assign(new Error(), { name: "InputError" }) instanceof InputError).toBe(true);
  expect(new Error() instanceof InputError).toBe(false);
});

test("our options and plain valibot ones describe themselves", () => {
  expect(describeOptions(schemas)).toMatchObject([
    { name: "size", form: "size", help: "Size", required: false, default: 1 },
    { name: "count", form: "number", required: true },
    { name: "method", form: "choice", choices: ["a", "b"], required: false },
    { name: "plain", form: "number", help: "From valibot", default: 2 },
  ]);
});

test.each([
  ["size", "64", 64],
  ["size", "640x480", [640, 480]],
  ["size", "64x", [64]],
  ["numbers", "-1.5,2e-7", [-1.5, 2e-7]],
  ["number", "0x10", "0x10"],
  ["number", "", ""],
  ["size", "4xx4", "4xx4"],
])("the %s %j is read as %j, and written back", (form, text, value) => {
  expect(optionFromText(form, text)).toEqual(value);
  expect(optionToText(form, value)).toBe(text);
});

test("a flag may be typed as a word or a digit", () => {
  expect(optionFromText("wrap", "true,1,false,0,no")).toEqual([true, true, false, false, "no"]);
});
