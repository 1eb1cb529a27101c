import {
  InputError,
  option,
  parseOptions,
  withHints,
  type Image,
  type OptionsInput,
  type ParsedOptions,
  type RunOptions,
} from "@bluenoise/core";
import { checkImage, upright, withProgress, type ImageInput } from "@bluenoise/core/kit";
import { colourFromText } from "@bluenoise/internal/images/colour-text";
import { onBackground } from "./background.js";
import { cropStart, NAMED_POINTS, pointOf, turnedPoint } from "./focus.js";
import { resize, type Span } from "./resize.js";
import { degreesOf, ORIENTATION_BY_DEGREES, ROTATIONS, type Rotation } from "./rotate.js";
import { withTones } from "./tones.js";

const MAX_SIDE = 65535;
const MAX_PIXELS = 2 ** 27;
/** A crop gets a note above a third of the picture. The rest of this number allows for rounding at exactly a third. */
const NOTABLE_CUT = 0.3334;
const side = { integer: true, min: 1, max: MAX_SIDE, default: undefined };

/** The schema of the options, for apps that offer them. */
export const adjustOptions = withHints(
  {
    size: option.size("Resize the picture to this", { integer: true, maxAxes: 2, default: undefined }),
    width: option.number("Resize the picture to this width", side),
    height: option.number("Resize the picture to this height", side),
    fit: option.choice(
      "Where the shape differs: cut off the edges, add margins, or stretch",
      ["cover", "contain", "fill"],
      { default: "cover" },
    ),
    focus: option.checked("The part that stays where edges are cut off: a side, a corner, or x,y in percent", {
      isValid: (value): value is string | readonly number[] => pointOf(value) !== undefined,
      form: "text",
      expected: `one of ${[...NAMED_POINTS.keys()].join(", ")}, or x,y in percent such as 50,30`,
    }),
    rotate: option.checked(
      "Turn the picture clockwise first. auto turns it by 90 if that suits the size (default: 0)",
      {
        isValid: (value): value is Rotation => ROTATIONS.includes(value as Rotation),
        form: "number",
        expected: `one of ${ROTATIONS.join(", ")}`,
        choices: ROTATIONS.map(String),
      },
    ),
    background: option.checked(
      "The colour behind transparent pixels, and of margins (default: they stay transparent, and margins are white)",
      {
        isValid: (value): value is string => typeof value === "string" && colourFromText(value) !== undefined,
        form: "text",
        expected: "a colour such as #ff8800 or orange",
      },
    ),
    autoLevels: option.flag("Stretch the tones to reach black and white", { default: false }),
    contrast: option.number("Multiplies each tone's distance from middle grey", { min: 0, max: 100, default: 1 }),
    gamma: option.number("Above 1 lightens the middle tones, and below 1 darkens them", {
      min: 0.01,
      max: 100,
      default: 1,
    }),
  },
  {
    size: { unit: "pixels", examples: ["320x200", "800x480"], replaces: ["width", "height"] },
    fit: { advanced: true },
    focus: { placeholder: "top|top-left|x,y", examples: [...NAMED_POINTS.keys()], when: { fit: ["cover"] } },
    rotate: { advanced: true, placeholder: "90|180|270|auto" },
    width: { unit: "pixels", range: [64, 2048], replaces: ["size"] },
    height: { unit: "pixels", advanced: true, replaces: ["size"] },
    background: { advanced: true },
    autoLevels: { advanced: true },
    contrast: { advanced: true, range: [0.5, 2] },
    gamma: { advanced: true, range: [0.5, 2.5] },
  },
);

/**
 * Turns an image, resizes it in linear light, and changes its tones. The image that is given stays as it is.
 *
 * - `size`: `[width, height]`. Or `width` or `height` alone, which keep the proportions.
 * - `fit`: "cover", which cuts off what is too much; "contain", which adds margins of `background`; or "fill".
 * - `focus`: what "cover" keeps, before any turn: "top", "bottom-left" and their like, or `[x, y]` in percent.
 * - `rotate`: 0, 90, 180 or 270 degrees clockwise, or "auto", which turns a tall picture for a wide size and the reverse.
 * - `autoLevels`: false. `contrast`: 1. `gamma`: 1.
 *
 * @example
 * const framed = adjustPhoto(photo, { size: [800, 480], contrast: 1.2 });
 */
export function adjustPhoto(
  given: ImageInput,
  input?: OptionsInput<typeof adjustOptions>,
  run: RunOptions = {},
): Image {
  const options = parseOptions(adjustOptions, input);
  checkImage(given);
  const frame = frameOf(options);
  if (options.rotate === "auto" && !frame)
    run?.onMessage?.("`rotate` auto has no `size` to suit, so nothing is turned.");
  const channels = given.data.length / (given.width * given.height);
  const degrees = degreesOf(options.rotate ?? 0, given, frame);
  const stored = { width: given.width, height: given.height, channels, data: given.data };
  const image = upright(stored, ORIENTATION_BY_DEGREES[degrees]);
  const { width: ownWidth, height: ownHeight } = image;
  const [width, height] = sizeOf(image, options);
  const fit = frame ? options.fit : "fill";
  const scale = (fit === "cover" ? Math.max : Math.min)(width / ownWidth, height / ownHeight);
  const cutOff = fit === "cover" ? 1 - (width * height) / (scale * scale * ownWidth * ownHeight) : 0;
  if (options.focus === undefined && cutOff > NOTABLE_CUT)
    run?.onMessage?.(
      `${Math.round(100 * cutOff)}% of the picture is cut off. \`focus\` says which part to keep, and \`fit\` contain keeps all.`,
    );
  if (options.focus !== undefined && fit !== "cover")
    run?.onMessage?.("`focus` has no effect, since only a `size` with `fit` cover cuts anything off.");
  const focus = turnedPoint(pointOf(options.focus ?? "centre") as number[], degrees);
  const spanOf = (own: number, wanted: number, percent: number): Span => {
    const extent = fit === "cover" ? wanted / scale : own;
    const exactStart = cropStart(own, extent, percent);
    // Where the picture is only cropped, the crop starts at a whole pixel, so that nothing is blurred.
    const start = scale === 1 ? Math.floor(exactStart) : exactStart;
    return { start, extent, length: fit === "contain" ? Math.max(1, Math.round(own * scale)) : wanted };
  };
  return withProgress(run, (report) => {
    const [across, down] = [spanOf(ownWidth, width, focus[0]), spanOf(ownHeight, height, focus[1])];
    const isSame =
      [across.length, across.extent, down.length, down.extent].join() ===
      [ownWidth, ownWidth, ownHeight, ownHeight].join();
    const toned = withTones(isSame ? image : resize(image, across, down, report), options);
    const background = options.background === undefined ? undefined : colourFromText(options.background);
    return onBackground(toned, width, height, background);
  });
}

/** The width and the height that are asked for, if both are. */
function frameOf({ size, width, height }: ParsedOptions<typeof adjustOptions>): number[] | undefined {
  return size ?? (width && height ? [width, height] : undefined);
}

function sizeOf(image: Image, { size, width, height }: ParsedOptions<typeof adjustOptions>): number[] {
  if (size && (width || height)) throw new InputError("Give `size`, or `width` and `height`, not both.", "size");
  if (!size && !width && !height) return [image.width, image.height];
  const scale = width ? width / image.width : (height ?? 1) / image.height;
  const sides =
    size ??
    [width ?? image.width * scale, height ?? image.height * scale].map((length) => Math.max(1, Math.round(length)));
  if (sides.length !== 2) throw new InputError("`size` needs a width and a height, as in 800x480.", "size");
  if (Math.max(...sides) > MAX_SIDE || sides[0] * sides[1] > MAX_PIXELS) {
    throw new InputError(
      `The picture would be ${sides.join("x")}, and the limits are ${MAX_SIDE} a side and ${MAX_PIXELS} pixels.`,
      "size",
    );
  }
  return sides;
}
