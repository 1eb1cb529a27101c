import start, { decode } from "@jsquash/png/codec/pkg/squoosh_png.js";
import wasm from "@jsquash/png/codec/pkg/squoosh_png_bg.wasm";
import { compile } from "./wasm.js";

export async function decodeRgba(file: Uint8Array): Promise<Rgba> {
  await start(await compile(wasm));
  return decode(file);
}
