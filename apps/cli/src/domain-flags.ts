import { createDomain, InputError, option, optionToText, parseOptions, type PointSet } from "@bluenoise/core";
import type { DecodedPoints } from "@bluenoise/core/formats";
import type { Command } from "commander";
import { addFlags, readFlags } from "./flags.js";

const domainOptions = {
  size: option.size("The domain of points from a file that has none", { maxAxes: 64, default: undefined }),
  origin: option.origin(),
  wrap: option.wrap(),
};

export function addDomainFlags(command: Command): void {
  addFlags(command, domainOptions, "Domain:");
}

/** Applies the flags to the points' domain. `assumption` says in words what is still a guess. */
export async function withDomainFlags(
  command: Command,
  { isDomainAssumed, ...points }: DecodedPoints,
): Promise<{ points: PointSet; assumption?: string }> {
  const typed = await readFlags(command, domainOptions);
  const flags = parseOptions(domainOptions, typed);
  const own = points.domain;
  // One number is a square, or a cube for points in 3D.
  const size = typeof typed.size === "number" ? own.size.map(() => typed.size as number) : (flags.size ?? own.size);
  if (size.length !== own.size.length) {
    throw new InputError(`--size has ${size.length} axes, and the points have ${own.size.length}.`);
  }
  const origin = "origin" in typed || (flags.size && isDomainAssumed) ? flags.origin : own.origin;
  const domain = createDomain({ size, origin, wrap: "wrap" in typed ? flags.wrap : own.wrap });
  const guesses = [
    !flags.size && `--size ${optionToText("size", size)}`,
    !flags.size && !("origin" in typed) && own.origin.some(Boolean) && `--origin ${own.origin.join(",")}`,
    !("wrap" in typed) && "that it tiles (else give --no-wrap)",
  ].filter(Boolean);
  const assumption =
    isDomainAssumed && guesses.length > 0 ? `The file has no domain; assuming ${guesses.join(" and ")}.` : undefined;
  return { points: { ...points, domain }, assumption };
}
