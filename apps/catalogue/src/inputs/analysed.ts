import type { Frames } from "@bluenoise/analysis";
import { InputError, option, withHints, type Image, type ToolInput } from "@bluenoise/core";
import { isImage } from "@bluenoise/core/kit";
import { adjustPhoto, decodePhoto } from "@bluenoise/photo";
import { framesOf, framesOptions, outOfAtlas } from "./frames.js";
import { noiseInput, noiseOptions, type Noise } from "./noise.js";

export const analysedOptions = withHints(
  {
    ...noiseOptions,
    ...framesOptions,
    against: option.checked("The original photo. The files are then measured as dithered versions of it", {
      isValid: (value): value is Image => isImage(value),
      form: "code",
      expected: "an image",
    }),
  },
  { against: { placeholder: "original", file: { read: (bytes, onMessage) => decodePhoto(bytes, {}, { onMessage }) } } },
);

export type Analysed =
  | (Noise & { name: string; frames?: Frames; isOnlyFrames?: boolean })
  | { kind: "dither"; image: Image; original: Image };

/** Noise, or a dithered picture with its original. */
export const analysedInput: ToolInput<Analysed, typeof analysedOptions> = {
  ...noiseInput,
  options: analysedOptions,
  async read(file, { against, values, frames: count, ...reading }, onMessage) {
    if (!against) {
      const isAsked = (values ?? count) !== undefined;
      const noise = await noiseInput.read(
        file,
        { ...reading, as: reading.as ?? (isAsked ? "mask" : undefined) },
        onMessage,
      );
      if (noise.kind !== "mask" && isAsked) throw new InputError("Points have no frames.", "as");
      const frames =
        noise.kind === "mask" && (isAsked || !reading.as)
          ? framesOf(noise, { values, frames: count }, onMessage)
          : undefined;
      if (noise.kind !== "mask" || !frames) return noise;
      if (isAsked || frames.values !== "scalar") return { ...noise, frames, isOnlyFrames: true };
      return { ...noise, ...outOfAtlas(noise, frames), frames };
    }
    const image = await decodePhoto(file.bytes, {}, { onMessage });
    const size = [image.width, image.height];
    if (against.width !== image.width || against.height !== image.height)
      onMessage(`The original is ${against.width}x${against.height}, and was resized to cover ${size.join("x")}.`);
    return { kind: "dither", image, original: adjustPhoto(against, { size }) };
  },
};
