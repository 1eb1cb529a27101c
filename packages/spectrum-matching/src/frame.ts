import { InputError, type Domain } from "@bluenoise/core";
import { coordinatesWithin, LocalFrame, nthRoot, type Points } from "@bluenoise/core/kit";

export const MAX_COUNT = 1_000_000;

/** The frame in which the mean spacing is 1, with the count, and the `start` in that frame. */
export function frameOf(
  domain: Domain,
  start: Points | undefined,
  wanted: number | undefined,
  usual: number,
): { frame: LocalFrame; count: number; given?: Float64Array } {
  const { size } = domain;
  const given = start && coordinatesWithin("start", start, domain);
  const count = wanted ?? (given ? given.length / size.length : usual);
  if (given && (given.length !== size.length * count || count < 1 || count > MAX_COUNT)) {
    throw new InputError(
      `\`start\` has ${given.length / size.length} points; it needs 1 to ${MAX_COUNT}, and as many as \`count\` says.`,
      "start",
    );
  }
  if (Math.max(...size) > 1e5 * Math.min(...size))
    throw new InputError("`size` may be at most 100000 times as long as wide.", "size");
  const unit =
    size.length === 2
      ? Math.sqrt(size[0] / count) * Math.sqrt(size[1])
      : size[0] * nthRoot(((size[1] / size[0]) * (size[2] / size[0])) / count, 3);
  const frame = new LocalFrame(domain, unit);
  return { frame, count, given: given && frame.toLocalCoordinates(given) };
}
