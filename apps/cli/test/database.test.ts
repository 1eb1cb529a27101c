import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { quantize } from "@bluenoise/core";
import { decodeTexture } from "@bluenoise/core/files";
import { decodePng } from "@bluenoise/core/png";
import { voidAndCluster } from "@bluenoise/void-and-cluster";
import { expect, test } from "vitest";
import { CLI, workspace } from "./run.js";

const KINDS = [
  ["LLL1", "L", ([l]) => [l, l, l, 255]],
  ["RG01", "LA", ([r, g]) => [r, g, 0, 255]],
  ["RGB1", "RGB", (rgb) => [...rgb, 255]],
  ["RGBA", "RGBA", (rgba) => [...rgba]],
];

const contents = ({ cwd, read }, folder) =>
  Object.fromEntries(
    readdirSync(`${cwd}/${folder}`, { recursive: true })
      .filter((name) => name.includes("."))
      .map((name) => [
        name,
        createHash("sha256")
          .update(read(`${folder}/${name}`))
          .digest("hex"),
      ]),
  );

test("the files have Peters' names and pixels, and each records how to make it again", () => {
  const { cwd, succeed, read } = workspace();
  succeed("database --sizes 16,20 --count 2 -o new/db");
  expect(readdirSync(`${cwd}/new/db`)).toEqual(["16_16", "20_20"]);
  const planes = new Set();
  for (const size of [16, 20]) {
    expect(readdirSync(`${cwd}/new/db/${size}_${size}`)).toHaveLength(16);
    for (const [at, [ldrName, hdrName, toRgba]] of KINDS.entries()) {
      for (const index of [0, 1]) {
        const channels = at + 1;
        const [ldr, hdr] = [`LDR_${ldrName}`, `HDR_${hdrName}`].map((name) =>
          decodePng(read(`new/db/${size}_${size}/${name}_${index}.png`)),
        );
        const texture = voidAndCluster(hdr.source.options);
        expect(hdr).toMatchObject({ width: size, height: size, channels, data: quantize(texture, { depth: 16 }) });
        const values = quantize(texture);
        const texels = Array.from({ length: size * size }, (_, i) =>
          toRgba(values.subarray(i * channels, (i + 1) * channels)),
        );
        expect(ldr).toMatchObject({ channels: 4, data: Uint8Array.from(texels.flat()), source: hdr.source });
        for (let channel = 0; channel < channels; channel++)
          planes.add(values.filter((_, i) => i % channels === channel).join());
      }
    }
  }
  expect(planes.size).toBe(2 * 2 * 10);
});

test("a seed's textures are kept for good", () => {
  const { succeed, read } = workspace();
  succeed("database --sizes 16 --count 2 --seed 3 -o db");
  expect(decodePng(read("db/16_16/HDR_LA_1.png")).source.options.seed).toBe(5464722514552166);
});

test("there are as many of each size as Peters made", () => {
  const { cwd, succeed } = workspace();
  succeed("database --sizes 8,65,129,257 -o db");
  expect(["8_8", "65_65", "129_129", "257_257"].map((name) => readdirSync(`${cwd}/db/${name}`).length / 8)).toEqual([
    64, 16, 8, 1,
  ]);
});

test("after a kill it keeps whole files, replaces the rest, and ends as one run on one thread does", async () => {
  const space = workspace();
  const { cwd, succeed, read, write } = space;
  const line = "database --sizes 16,512 --count 3 -o";
  const child = spawn(process.execPath, [CLI, ...line.split(" "), "db"], { cwd });
  await once(child.stderr, "data");
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(existsSync(`${cwd}/db/512_512/HDR_RGBA_2.png`)).toBe(false);

  const whole = read("db/16_16/HDR_L_0.png");
  write("db/16_16/HDR_L_0.png", whole.subarray(0, -20));
  write("db/16_16/HDR_L_1.png", whole);
  write("db/16_16/LDR_LLL1_0.png", whole);
  write("db/16_16/HDR_LA_0.png", "");
  write(
    "db/16_16/HDR_RGB_0.png",
    read("db/16_16/HDR_RGB_0.png").map((byte, at) => (at === 900 ? ~byte : byte)),
  );
  write(`db/16_16/.bluenoise-${child.pid}-1-0.tmp`, "half");
  const { ino } = statSync(`${cwd}/db/16_16/LDR_RGB1_0.png`);

  expect(succeed(`${line} db`).stderr).toMatch(/^Keeping \d+ of 48 files/);
  succeed(`${line} fresh --threads 1`);
  expect(contents(space, "db")).toEqual(contents(space, "fresh"));
  expect(statSync(`${cwd}/db/16_16/LDR_RGB1_0.png`).ino).toBe(ino);
  expect(succeed(`${line} db`).stderr).toBe("Keeping 48 of 48 files, which are there and whole.\n");
});

test.each([
  ["", /-o textures/],
  ["-o db --sizes 64x64", /--sizes must be whole numbers/],
  ["-o db --sizes 16,4097", /--sizes .* to 4096/],
  ["-o db --count 0", /--count/],
  ["-o file", /file.16_16: part of its path is a file/],
])("%s is refused", (flags, message) => {
  const { refuse, write } = workspace();
  write("file", "");
  refuse(`database ${flags}`.trim(), message);
});

test("volumes have numbered slices of the ranks in their .raw files", { timeout: 120_000 }, () => {
  const { succeed, read } = workspace();
  succeed("database --sizes 4 --count 1 --volumes -o all");
  const { shape, ranks } = decodeTexture(read("all/16_16_16/HDR_LA.raw"));
  expect([shape, decodeTexture(read("all/8_8_8_8/HDR_RGB.raw")).shape]).toEqual([
    [16, 16, 16],
    [8, 8, 8, 8],
  ]);
  expect([...decodePng(read("all/16_16_16/HDR_LA_5.png")).data]).toEqual(
    [...ranks.subarray(5 * 512, 6 * 512)].map((rank) => 16 * rank),
  );
});

test("the database refuses a size over its limit", () => {
  workspace().refuse("database --sizes 4097", /from 1 to 4096/);
});
