import { option, withHints, type Image, type ToolInput } from "@bluenoise/core";
import { isImage } from "@bluenoise/core/kit";
import { adjustPhoto, decodePhoto } from "@bluenoise/photo";
import { noiseInput, noiseOptions, type Noise } from "./noise.js";

const options = withHints(
  {
    ...noiseOptions,
    against: option.checked("Take the files for dithered pictures, and measure how far they are from this original", {
      isValid: (value): value is Image => isImage(value),
      form: "code",
      expected: "an image",
    }),
  },
  { against: { placeholder: "original", file: { read: (bytes, onMessage) => decodePhoto(bytes, {}, { onMessage }) } } },
);

type Analysed = (Noise & { name: string }) | { kind: "dither"; image: Image; original: Image };

/** Noise, or a dithered picture with its original. */
export const analysedInput: ToolInput<Analysed, typeof options> = {
  ...noiseInput,
  options,
  async read(file, { against, ...reading }, onMessage) {
    if (!against) return noiseInput.read(file, reading, onMessage);
    const image = await decodePhoto(file.bytes, {}, { onMessage });
    const size = [image.width, image.height];
    if (against.width !== image.width || against.height !== image.height)
      onMessage(`The original is ${against.width}x${against.height}, and was resized to cover ${size.join("x")}.`);
    return { kind: "dither", image, original: adjustPhoto(against, { size }) };
  },
};
