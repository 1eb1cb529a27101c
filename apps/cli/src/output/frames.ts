import type { Frames } from "@bluenoise/analysis";
import { InputError } from "@bluenoise/core";

export interface NamedFrames {
  name: string;
  frames: Frames;
}

/** Single frames whose names differ only in their last number are one texture, in the order of those numbers. */
export function joinNumbered(all: NamedFrames[]): NamedFrames[] {
  const groups = new Map<string, (NamedFrames & { number: number })[]>();
  all.forEach((each, index) => {
    const [, start, digits, end] = (each.frames.layers === 1 && /^(.*?)(\d+)(\.\w+)$/s.exec(each.name)) || [];
    const key = digits ? `${start}*${end}` : String(index);
    groups.set(key, [...(groups.get(key) ?? []), { ...each, number: Number(digits) }]);
  });
  return [...groups].map(([name, parts]) => {
    if (parts.length === 1) return parts[0];
    const [{ frames: first }] = parts.sort((a, b) => a.number - b.number);
    const odd = parts.find(
      ({ frames }, at) =>
        frames.data.length !== first.data.length ||
        frames.shape[0] !== first.shape[0] ||
        parts[at].number !== parts[0].number + at,
    );
    if (odd)
      throw new InputError(`${odd.name} is of another size than ${parts[0].name}, or a frame before it is missing.`);
    const data = new Float32Array(parts.length * first.data.length);
    parts.forEach(({ frames }, at) => data.set(frames.data, at * first.data.length));
    return { name, frames: { ...first, layers: parts.length, data } };
  });
}
