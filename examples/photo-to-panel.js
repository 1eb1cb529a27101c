// Prepares a photo for Waveshare's Spectra 6 e-paper of 800 by 480 pixels, as in its PhotoPainter frames.
//
//   node photo-to-panel.js photo.jpg panel.bmp

import { readFile, writeFile } from "node:fs/promises";
import { ditherPhoto, InputError } from "bluenoise";

const [input, output = "panel.bmp"] = process.argv.slice(2);
if (!input) {
  console.error("Name a photo, as in: node photo-to-panel.js photo.jpg");
  process.exit(2);
}

try {
  // The preset aims at the inks as they look on the panel, and writes the pure colours that its driver expects.
  // Of a tall photo the top is kept, where a portrait has its head.
  const options = { preset: "waveshare-spectra-6", size: [800, 480], focus: "top", format: "bmp" };
  const bmp = await ditherPhoto(await readFile(input), options);
  await writeFile(output, bmp);
  console.log(`Wrote ${output}`);
} catch (error) {
  // An InputError says in one line what is wrong with the file or the options.
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
