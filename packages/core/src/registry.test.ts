import { expect, test } from "vitest";
import { createRegistry, defineSampler } from "./index.js";

const named = (name) => defineSampler({ name, summary: "", options: {}, sample() {} });

test("a registry holds what it was given, and no other registry's plugins", () => {
  const [first, second] = [named("first"), named("second")];
  const registry = createRegistry([first]);
  registry.register(second);
  expect(registry.get("second")).toBe(second);
  expect(registry.list()).toEqual([first, second]);
  expect(createRegistry().list()).toEqual([]);
});

test("a duplicate or unknown name is an error that lists what exists", () => {
  const registry = createRegistry([named("first"), named("second")]);
  expect(() => registry.register(named("first"))).toThrow(/already.*"first".*first, second/);
  expect(() => registry.get("third")).toThrow(/no plugin named "third".*first, second/);
});

test("something that is not a plugin is refused", () => {
  expect(() => createRegistry([named("Bad Name")])).toThrow(/"Bad Name"/);
  expect(() => createRegistry([{ ...named("a"), generate: 1 }])).toThrow(/"generate"/);
  expect(() => createRegistry([{ ...named("a"), options: { size: 3 } }])).toThrow(/"options"/);
});
