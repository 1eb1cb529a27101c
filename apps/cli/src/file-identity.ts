import { statSync } from "node:fs";
import { attempt } from "@bluenoise/internal/attempt";

/** The `key` is the same for every path and link that leads to one file. */
export function identityOf(
  path: string,
): { key: string; isFolder: boolean; isFile: boolean; size: number } | undefined {
  const stats = attempt(() => statSync(path, { bigint: true }));
  if (!stats) return undefined;
  const key = `${stats.dev} ${stats.ino}`;
  return { key, isFolder: stats.isDirectory(), isFile: stats.isFile(), size: Number(stats.size) };
}
