import { InputError } from "@bluenoise/core";
import { direction, isImage } from "@bluenoise/core/kit";
import { isRows, type Options, type Profile } from "../options.js";
import { cosineTransform } from "./cosine-transform.js";
import { spectrumFromExample } from "./from-example.js";
import { differentialFromPicture, spectrumFromImage } from "./from-image.js";
import { PRESETS } from "./presets.js";
import { interpolated, radial, type TargetSpectrum } from "./spectrum.js";

export function targetOf(options: Options): TargetSpectrum {
  const given = (["target", "differential", "like"] as const).filter((name) => options[name] !== undefined);
  if (given.length > 1) throw new InputError(`Give \`${given[0]}\` or \`${given[1]}\`, not both.`, given[1]);
  const { target = given.length === 0 ? "blue" : undefined, differential, like, stretch, angle } = options;
  const takes: string[] = typeof target === "string" ? PRESETS[target].takes : isImage(target) ? ["cutoff"] : [];
  const unused = (["cutoff", "centre", "width", "height"] as const).find(
    (name) => options[name] !== undefined && !takes.includes(name),
  );
  if (unused) {
    const own = takes.map((name) => `\`${name}\``).join(" and ") || "no parameter";
    throw new InputError(`\`${unused}\` does not apply to this target, which takes ${own}.`, unused);
  }

  let spectrum: TargetSpectrum;
  if (like) spectrum = spectrumFromExample(like);
  else if (typeof target === "string") spectrum = PRESETS[target].make(options);
  else if (isImage(target)) spectrum = spectrumFromImage(target, options.cutoff);
  else if (target) spectrum = { power: radial(profileOf("target", target)) };
  else if (isImage(differential) || isRows(differential)) {
    const byOffset = differentialFromPicture(differential, options.neighbourhood ?? 4);
    spectrum = { differential: byOffset, power: cosineTransform(byOffset, 512, 0.06), isDetailed: true };
  } else spectrum = fromDifferential(profileOf("differential", (differential as Profile) ?? [[0, 1]]));
  return stretch === 1 ? spectrum : stretched(spectrum, stretch, angle);
}

export function profileOf(name: string, given: Profile): (x: number) => number {
  if (typeof given !== "function") return interpolated(given.map(([x, y]) => [x, y]));
  return (x) => {
    const value = given(x);
    if (typeof value === "number" && value >= 0 && value <= 1e6) return value;
    throw new InputError(`\`${name}\` must return a number from 0 to 1000000, not ${value} at ${x}.`, name);
  };
}

/** Below a step, the missing power must come from the one hole that a point leaves round itself. So its area is at most 1. */
export function stepWarning({ target, cutoff = 0 }: Options, axes: number): string | undefined {
  const highest = axes === 2 ? 0.56 : 0.62;
  if (target !== "step" || cutoff <= highest + 0.005) return undefined;
  return `A step cannot reach a \`cutoff\` of ${cutoff}, and will be far less even than at ${highest}, the highest that can be reached. For an empty band up to 0.7, with a peak after it, use relax.`;
}

function fromDifferential(profile: (distance: number) => number): TargetSpectrum {
  const differential = radial(profile);
  let core = 0;
  while (core < 1 && profile(core + 0.01) === 0) core += 0.01;
  return { differential, core, power: cosineTransform(differential, 512, 0.06) };
}

/** Makes the pattern `factor` times longer along the angle than across it, at the same density. */
function stretched({ power, differential, core = 0 }: TargetSpectrum, factor: number, degrees: number): TargetSpectrum {
  const [cosine, sine] = direction((((degrees / 360) % 1) + 1) % 1);
  const root = Math.sqrt(factor);
  const scaled =
    (valueAt: TargetSpectrum["power"], scale: number): TargetSpectrum["power"] =>
    (x, y) => {
      const [along, across] = [(x * cosine + y * sine) * scale, (y * cosine - x * sine) / scale];
      return valueAt(along * cosine - across * sine, along * sine + across * cosine);
    };
  return {
    power: scaled(power, root),
    differential: differential && scaled(differential, 1 / root),
    core: core * Math.min(root, 1 / root),
    isDetailed: true,
  };
}
