// What the jobs work on. The project holds no outside files, so each is made here, unless the environment names a real one.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom, type Image } from "@bluenoise/core";
import { decodeImage } from "@bluenoise/core/files";
import { encodePng } from "@bluenoise/core/png";
import { adjustPhoto } from "@bluenoise/photo";
import { CylinderGeometry, TorusKnotGeometry, type BufferGeometry } from "three";
import { command } from "./measure.js";

/** Writes a file, and gives its path. */
export function saved(folder: string, name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The photo that `BLUENOISE_PHOTO` names, or else waves of colour. Grain keeps an enlarged one from being too easy. */
export function photoOf(width: number, height: number, grain: number): Image {
  const random = createRandom(0);
  const path = process.env.BLUENOISE_PHOTO;
  const wave = (at: number): number =>
    128 + 100 * Math.sin(((at / 3) % 200) / (20 + 9 * (at % 3))) * Math.cos(at / (9e3 + 4e3 * (at % 3)));
  const source = path
    ? decodeImage(readFileSync(path))
    : { width: 200, height: 150, data: new Uint8Array(9e4).map((_, at) => wave(at)) };
  const image = adjustPhoto(source, { size: [width, height] });
  return {
    ...image,
    data: Uint8Array.from(image.data).map((value) =>
      Math.max(0, Math.min(255, value + random.below(2 * grain + 1) - grain)),
    ),
  };
}

export function asObj({ attributes, index }: BufferGeometry): string {
  const lines = (keyword: string, values: ArrayLike<number>, text: (value: number) => string): string[] =>
    Array.from(
      { length: values.length / 3 },
      (_, at) => `${keyword} ${[0, 1, 2].map((part) => text(values[3 * at + part])).join(" ")}\n`,
    );
  return [
    ...lines("v", attributes.position.array, (x) => x.toFixed(6)),
    ...lines("f", index?.array ?? [], (at) => String(at + 1)),
  ].join("");
}

/** The lines of a table whose jobs read the input files. Those are made when the first line is asked for. */
export function* linesWithInputs(lines: (folder: string) => Iterable<string>): Generator<string> {
  const folder = mkdtempSync(join(tmpdir(), "bluenoise-bench-"));
  try {
    writeInputs(folder);
    yield* lines(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Puts an input file's path in place of its name in braces. A number before the braces repeats it. */
export function withPaths(job: string, folder: string): string {
  return job.replace(/(?:(\d+)×)?{(.*?)}/g, (_, times = 1, name) =>
    Array(Number(times)).fill(join(folder, name)).join(" "),
  );
}

/** `BLUENOISE_MAP` may name a PNG for the map, and `BLUENOISE_MODEL` an OBJ. */
function writeInputs(folder: string): void {
  const write = (name: string, content: string | Uint8Array, real?: string): string =>
    saved(folder, name, real ? readFileSync(real) : content);
  const make = (name: string, line: string): unknown => command(`${line} -o ${join(folder, name)}`)();
  const knot = (rings: number, sides: number): string => asObj(new TorusKnotGeometry(1, 0.3, rings, sides));
  const data = new Uint8Array(512 * 512).map(
    (_, at) => 132 + 123 * Math.sin((at % 512) / 40) * Math.cos(at / 512 / 30),
  );
  write("map.png", encodePng({ width: 512, height: 512, channels: 1, data }), process.env.BLUENOISE_MAP);
  write("photo.png", encodePng(photoOf(640, 480, 0)));
  write("model.obj", knot(180, 16), process.env.BLUENOISE_MODEL);
  write("2-million-triangles.obj", knot(4000, 250));
  write("slender-triangles.obj", asObj(new CylinderGeometry(1, 1, 4, 1023)));
  for (const size of [1024, 4096]) make(`mask-${size}.png`, `void-and-cluster --size ${size}`);
  make("100000-points.csv", "poisson-disk --count 100000");
  make("100000-on-a-surface.npy", "surface --mesh torus --count 100000");
}
