// The command from its tarball and from git.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodePoints, decodeTexture } from "@bluenoise/core/files";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { filesUnder, projectWith, scratchFolder, sh, snapshotRepository, tarballOf } from "./stranger.js";

const scratch = scratchFolder();

test.each([
  ["its tarball", async () => tarballOf("cli")],
  ["git", async () => `git+file://${await snapshotRepository(join(scratch, "repository"))}`],
])(
  "the command installs from %s in 40 MB with no native code, and works",
  { timeout: 400_000 },
  async (name, specifier) => {
    const project = await projectWith(join(scratch, `from ${name}`), await specifier());
    const files = filesUnder(join(project, "node_modules"));
    expect(files.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(40e6);
    expect(files.filter(({ name }) => /\.(node|gyp)$/.test(name))).toEqual([]);
    const notices = files.find(({ name }) => /cli.dist.THIRD-PARTY-NOTICES/.test(name)).name;
    expect(readFileSync(join(project, "node_modules", notices), "utf8")).toMatch(
      /resvg.*commander.*d3-shape.*dejavu.*gpu\.js/s,
    );

    // Between them these need the files beside the main one: the thread, the codecs, the rasterizer, the font and gpu.js.
    await sh(
      project,
      `PATH="$PWD/node_modules/.bin:$PATH"
    bluenoise void-and-cluster --size 256 --channels 2 --threads 2 --depth 16 -o mask.png
    bluenoise analyze mask.png -o report.png
    bluenoise spectrum-matching --count 20 --iterations 2 --method paper --backend gpu -o gpu.npy
    bluenoise spectrum-matching --count 20 --iterations 2 --method paper --backend cpu -o cpu.npy`,
    );
    const [gpu, cpu] = ["gpu", "cpu"].map(
      (name) => decodePoints(readFileSync(join(project, `${name}.npy`))).coordinates,
    );
    expect([...gpu]).toEqual([...cpu].map((x) => expect.closeTo(x, 2)));
    const { ranks } = decodeTexture(readFileSync(join(project, "mask.png")));
    expect(ranks.join()).toBe(voidAndCluster({ size: 256, channels: 2 }).ranks.join());
    if (name !== "git") return;

    // From git come the libraries too, with their types.
    const script = `const { ditherPhoto } = await import("bluenoise/dither");
      const mask = require("bluenoise").encodeTexturePng(await (await import("bluenoise/worker")).voidAndCluster());
      console.log((await ditherPhoto(mask, { preset: "spectra-6", size: [80, 48] })).width);`;
    expect(await sh(project, 'node --no-warnings -e "(async () => { $1 })()"', script)).toBe("80\n");
    expect(files.map(({ name }) => name)).toContain("bluenoise/dist/types/dither.d.ts");
  },
);
