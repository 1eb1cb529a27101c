// All methods here measure lengths in mean spacings, so that there is one point for each unit of area or volume.
// Frequencies are then in waves per mean spacing. This file converts from the user's units, and back.

import { InputError, type Domain, type PointSet, type Report } from "@bluenoise/core";
import { coordinatesWithin, LocalFrame, nthRoot, type Points } from "@bluenoise/core/kit";

export const MAX_COUNT = 1_000_000;
const MAX_ASPECT_RATIO = 100_000;

/** Points in the user's units. */
export type Placed = Pick<PointSet, "domain" | "coordinates">;

/** Is told the fraction of the work that is done, and the error that is left. `update` brings the points up to date. */
export type OnStep = (fraction: number, error: number, update?: () => void) => void;

/** The frame in which `count` points in the domain have a mean spacing of 1. */
export function frameFor(domain: Domain, count: number): LocalFrame {
  const { size } = domain;
  if (Math.max(...size) > MAX_ASPECT_RATIO * Math.min(...size))
    throw new InputError(`\`size\` may be at most ${MAX_ASPECT_RATIO} times as long as wide.`, "size");
  // The sides are never multiplied together, since a huge or tiny domain's area would overflow or vanish.
  const spacing =
    size.length === 2
      ? Math.sqrt(size[0] / count) * Math.sqrt(size[1])
      : size[0] * nthRoot(((size[1] / size[0]) * (size[2] / size[0])) / count, 3);
  return new LocalFrame(domain, spacing);
}

/** Checks the options `count` and `start` against each other. `given` is the start in the frame, if it is points. */
export function frameAndStart(
  domain: Domain,
  options: { count?: number; start?: Points | string },
  defaultCount: number,
): { frame: LocalFrame; count: number; given?: Float64Array } {
  const axes = domain.size.length;
  const given = typeof options.start === "object" ? coordinatesWithin("start", options.start, domain) : undefined;
  const count = options.count ?? (given ? given.length / axes : defaultCount);
  if (given && (given.length !== axes * count || count < 1 || count > MAX_COUNT)) {
    throw new InputError(
      `\`start\` has ${given.length / axes} points; it needs 1 to ${MAX_COUNT}, and as many as \`count\` says.`,
      "start",
    );
  }
  const frame = frameFor(domain, count);
  return { frame, count, given: given && frame.toLocalCoordinates(given) };
}

export function placeInDomain(points: Float64Array, frame: LocalFrame, domain: Domain): Placed {
  return { domain, coordinates: frame.toDomainCoordinates(points, new Float64Array(0)) };
}

/** Passes steps on as progress. The points so far are converted only if the listener asks for them. */
export function reportSteps(report: Report, pointsSoFar: () => Placed): OnStep {
  return (fraction, error, update) => {
    const points = (): PointSet => {
      update?.();
      return { kind: "points", ...pointsSoFar() };
    };
    report(fraction, { error, points });
  };
}
