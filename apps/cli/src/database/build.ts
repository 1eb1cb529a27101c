import { existsSync, mkdirSync, readFileSync, statfsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, texelCount } from "@bluenoise/core";
import { voidAndClusterPlugin } from "@bluenoise/void-and-cluster";
import { inform, progressOutOf } from "../messages.js";
import { generateInPool } from "../threads/planes.js";
import { startPool } from "../threads/pool.js";
import { threadCount } from "../threads/thread-count.js";
import { checkWritable, pathFailure, removeLeftovers, replaceFiles } from "../output/replace-files.js";
import { filesOf, recipeFor, usualCount, type DatabaseFile, type Recipe } from "./textures.js";
import { VOLUME_SHAPES, volumeOf } from "./volumes.js";

/** A thread's working memory, and the two textures that wait for it or for the disk. */
const BYTES_PER_TEXEL = 100;

interface Settings {
  sizes: number[];
  count?: number;
  seed: number;
  volumes: boolean;
  threads?: number;
}

/** A texture, and those of its files that are yet to be written. */
interface Job {
  recipe: Recipe;
  folder: string;
  files: DatabaseFile[];
}

/** Writes the files that are missing or damaged, and keeps the rest. */
export async function buildDatabase(root: string, settings: Settings): Promise<void> {
  const start = performance.now();
  const all = settings.sizes.flatMap((size) => jobsFor(join(root, `${size}_${size}`), size, settings));
  for (const shape of settings.volumes ? VOLUME_SHAPES : [])
    for (const channels of [1, 2, 3, 4])
      all.push({ folder: join(root, shape.join("_")), ...volumeOf(settings.seed, shape, channels) });
  for (const folder of new Set(all.map(({ folder }) => folder))) prepareFolder(folder);
  const jobs = all
    .map((job) => ({ ...job, files: job.files.filter((file) => !isInPlace(job.folder, file)) }))
    .filter(({ files }) => files.length > 0);
  checkRoom(root, jobs);

  const [wanted, missing] = [all, jobs].map((list) => list.flatMap(({ files }) => files).length);
  if (missing < wanted) inform(`Keeping ${wanted - missing} of ${wanted} files, which are there and whole.`);
  if (missing === 0) return;
  await runJobs(jobs, threadCount(settings.threads, BYTES_PER_TEXEL * Math.max(...settings.sizes) ** 2));
  inform(
    `Wrote ${missing} ${missing === 1 ? "file" : "files"} to ${root} in ${((performance.now() - start) / 1000).toFixed(1)} s`,
  );
}

function jobsFor(folder: string, size: number, { count = usualCount(size), seed }: Settings): Job[] {
  return Array.from({ length: 4 * count }, (_, at) => {
    const index = Math.floor(at / 4);
    const recipe = recipeFor(seed, size, 1 + (at % 4), index);
    return { recipe, folder, files: filesOf(recipe, index) };
  });
}

function prepareFolder(folder: string): void {
  try {
    makeFolder(resolve(folder));
    removeLeftovers(folder);
  } catch (error) {
    throw pathFailure(folder, error as Error);
  }
}

/** Node's recursive form reports a read-only disk as a missing folder. */
function makeFolder(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder));
  mkdirSync(folder);
}

function isInPlace(folder: string, file: DatabaseFile): boolean {
  const path = join(folder, file.name);
  try {
    // No file of ours is much larger than its pixels, so a huge one is not even read.
    const old = statSync(path, { throwIfNoEntry: false });
    if (old?.isFile() && old.size < 2 * file.bytes + 4096 && file.isHeldBy(readFileSync(path))) return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw pathFailure(path, error as Error);
  }
  checkWritable(path);
  return false;
}

function checkRoom(root: string, jobs: Job[]): void {
  const added = jobs.flatMap(({ folder, files }) => files.filter(({ name }) => !existsSync(join(folder, name))));
  // Compression gains little on noise, but up to half on the padding of 8-bit files.
  const needed = 0.75 * added.reduce((sum, { bytes }) => sum + bytes, 0);
  const { bavail, blocks, bsize } = statfsSync(root);
  // Some network disks report no size at all.
  if (blocks > 0 && needed > bavail * bsize) {
    const [least, free] = [needed, bavail * bsize].map((bytes) => (bytes / 1e6).toFixed(1));
    throw new Error(
      `The files need over ${least} MB, and the disk has ${free}; free some space, or lower --sizes or --count.`,
    );
  }
}

async function runJobs(jobs: Job[], threads: number): Promise<void> {
  const pool = startPool(threads);
  const texels = jobs.reduce(
    (sum, { recipe }) => sum + recipe.channels * texelCount(voidAndClusterPlugin.plan(recipe).shape),
    0,
  );
  const onTexels = progressOutOf("database", texels);
  const left = new Map<string, number>();
  for (const { folder } of jobs) left.set(folder, (left.get(folder) ?? 0) + 1);

  const queue = jobs.values();
  let written: Promise<void> = Promise.resolve();
  async function takeJobs(): Promise<void> {
    for (const { recipe, folder, files } of queue) {
      const texture = await generateInPool(pool, voidAndClusterPlugin, recipe, onTexels);
      const contents = files.map(({ name, encode }) => ({ path: join(folder, name), content: encode(texture) }));
      // One write at a time, so that after a failure no other starts.
      await (written = written.then(() => replaceFiles(contents)));
      left.set(folder, Number(left.get(folder)) - 1);
      if (left.get(folder) === 0) inform(`Finished ${folder}`);
    }
  }
  try {
    await Promise.all(Array.from({ length: 2 * threads }, takeJobs));
  } finally {
    pool.close();
  }
}
