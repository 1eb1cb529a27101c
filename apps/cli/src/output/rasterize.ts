import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** An SVG as PNG, with the font that the build puts beside this program. */
export async function rasterize(svg: string): Promise<Uint8Array> {
  const [wasm, font] = await Promise.all(
    ["resvg.wasm", "DejaVuSans.ttf"].map((name) => readFile(join(__dirname, name))),
  );
  await initWasm(wasm);
  return new Resvg(svg, { font: { fontBuffers: [font] } }).render().asPng();
}
