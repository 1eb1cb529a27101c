// Spectrum matching on a GPU beside the CPU. It needs the package webgpu, in the folder where it is run.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { PointSet } from "@bluenoise/core";
import { decodePoints } from "@bluenoise/core/files";
import { PointTransform } from "@bluenoise/core/fourier";
import { targetSpectrum } from "@bluenoise/spectrum-matching";
import { bestOf, CLI, inScratchFolder, inSeconds, ratio } from "./measure.js";
import { LAST_RELEASE, releaseToCompareWith } from "./release.js";

const COUNTS = [4096, 20_000, 100_000, 1_000_000];
const RINGS = { width: 0.05, count: 30 };

/** Unlike the other tables' commands it keeps the environment, which may name the GPU's driver. Gives its messages. */
function matchGreen(program: string, flags: string, output: string): string {
  const args = [program, "spectrum-matching", "--target", "green", ...flags.split(" "), "-o", output];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** The root mean square, over rings of frequencies, of the mean power less the target. The points fill the unit square. */
function ringError({ coordinates }: PointSet): string {
  const count = coordinates.length / 2;
  const target = targetSpectrum({ target: "green" });
  const waves = Math.floor(RINGS.width * RINGS.count * Math.sqrt(count));
  const transform = new PointTransform([waves, waves], { isHalf: true });
  transform.transformPoints(coordinates);
  const { real, imaginary, corrections } = transform;
  const rings = Array.from({ length: RINGS.count }, () => ({ sum: 0, size: 0 }));
  for (let ky = 0; ky <= waves; ky++) {
    for (let kx = ky === 0 ? 1 : -waves; kx <= waves; kx++) {
      const [fx, fy] = [kx / Math.sqrt(count), ky / Math.sqrt(count)];
      const ring = rings[Math.floor(Math.hypot(fx, fy) / RINGS.width)];
      if (!ring) continue;
      const at = transform.indexOf(kx, ky);
      const amplitude = Math.hypot(real[at], imaginary[at]) * corrections[0][Math.abs(kx)] * corrections[1][ky];
      ring.sum += amplitude ** 2 / count - target(fx, fy);
      ring.size++;
    }
  }
  return Math.sqrt(rings.reduce((total, { sum, size }) => total + (sum / size) ** 2, 0) / RINGS.count).toFixed(4);
}

export function* gpuLines(): Generator<string> {
  const messages = inScratchFolder((folder) => matchGreen(CLI, "--count 4 --backend gpu", join(folder, "a.npy")));
  const adapter = /WebGPU \((.*)\)/.exec(messages)?.[1];
  if (!adapter || messages.includes("in software")) return yield `Skipped, since there is no GPU. ${messages.trim()}`;
  yield `The adapter is ${adapter}.\n`;
  const released = releaseToCompareWith();
  yield `| Points | GPU | CPU${released ? ` of ${LAST_RELEASE.version}` : ""} | Speed | Ring error, GPU / CPU |\n| --- | --- | --- | --- | --- |`;
  for (const count of COUNTS) {
    yield inScratchFolder((folder) => {
      const files = ["gpu.npy", "cpu.npy"].map((name) => join(folder, name));
      const [onGpu, onCpu] = bestOf(
        count < 1e6 ? 3 : 1,
        () => matchGreen(CLI, `--count ${count} --backend gpu`, files[0]),
        () => matchGreen(released ?? CLI, `--count ${count} --backend cpu`, files[1]),
      );
      const errors = files.map((file) => ringError(decodePoints(readFileSync(file)))).join(" / ");
      return `| ${count} | ${inSeconds(onGpu)} | ${inSeconds(onCpu)} | ${ratio(onCpu / onGpu)} × as fast | ${errors} |`;
    });
  }
}
