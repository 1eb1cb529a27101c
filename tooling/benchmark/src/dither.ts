import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, type Image, type Texture } from "@bluenoise/core";
import { decodePng, encodePng } from "@bluenoise/core/png";
import { dither } from "@bluenoise/dither";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { applyPaletteSync, utils } from "image-q";
import { photoOf, saved } from "./inputs.js";
import { ifInstalled } from "./installed.js";
import { command, inScratchFolder, type Row } from "./measure.js";
import { besideP, type Trial } from "./points.js";
import { ditherError } from "./rows.js";

function inPico8(photo: Image, mask: Texture): Trial[] {
  const rgba = dither(photo, { mask, levels: 256 });
  const palette = new utils.Palette();
  for (const colour of dither(photo, { mask, palette: "pico-8" }).palette?.colours ?? [])
    palette.add(utils.Point.createByRGBA(colour >> 16, (colour >> 8) & 255, colour & 255, 255));
  const contenders = {
    "image-q, Floyd-Steinberg": () => {
      const points = utils.PointContainer.fromUint8Array(rgba.data, 800, 480);
      const data = applyPaletteSync(points, palette, { imageQuantization: "floyd-steinberg" }).toUint8Array();
      return { ...rgba, data };
    },
    "`mask`": () => dither(photo, { mask, palette: "pico-8" }),
    "`search`": () => dither(photo, { mask, palette: "pico-8", method: "search" }),
  };
  return Object.entries(contenders).map(([name, run]) => ({
    job: `800x480 in PICO-8: ${name}`,
    run,
    quality: () => ditherError(run(), photo),
  }));
}

/** Colours that are chosen from the picture, beside pngquant where that is installed. */
function inChosenColours(photo: Image, folder: string): Trial[] {
  const [input, output] = [saved(folder, "small.png", encodePng(photo)), join(folder, "chosen.png")];
  const contenders = {
    "`mask`": command(`dither ${input} --colours 16 --method mask --indexed -o ${output}`),
    "`search`": command(`dither ${input} --colours 16 --method search --indexed -o ${output}`),
    pngquant: ifInstalled("pngquant", ["--version"], "--force", "--output", output, "16", input),
  };
  return Object.entries(contenders).flatMap(([name, run]) => {
    const quality = (): string => {
      // The file holds the result of whichever contender ran last.
      run?.();
      return ditherError(decodePng(readFileSync(output)), photo);
    };
    return run ? { job: `800x480 in 16 chosen colours, whole command: ${name}`, run, quality } : [];
  });
}

function atTwelveMegapixels(mask: Texture, folder: string): Trial[] {
  const random = createRandom(0);
  const grain = { width: 4000, height: 3000, data: new Uint8ClampedArray(48e6).map(() => random.below(256)) };
  const photo = saved(folder, "large.png", encodePng(photoOf(4000, 3000, 6)));
  const colours = Array.from({ length: 256 }, () => random.below(2 ** 24));
  const many = saved(folder, "many.hex", colours.map((colour) => colour.toString(16).padStart(6, "0")).join("\n"));
  const whole = (job: string, flags: string): Trial => ({
    job: `12 megapixels ${job}, whole command`,
    run: command(`dither ${photo} ${flags}`),
  });
  return [
    { job: "12 megapixels of RGBA to 2 levels", run: () => dither(grain, { mask }) },
    whole("in 16 colours", "--palette pico-8 --indexed -o a.png"),
    whole("in 256 colours", `--palette ${many} --indexed -o a.png`),
    whole("to 800x480 for `waveshare-spectra-6`", "--preset waveshare-spectra-6 --size 800x480 -o a.bmp"),
  ];
}

export function* ditherRows(): Generator<Row> {
  const [photo, mask] = [photoOf(800, 480, 0), voidAndCluster({ size: 256 })];
  yield* inScratchFolder((folder) =>
    besideP([...inPico8(photo, mask), ...inChosenColours(photo, folder), ...atTwelveMegapixels(mask, folder)]),
  );
}
