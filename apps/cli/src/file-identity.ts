import { statSync } from "node:fs";

/** The `key` is the same for every path and link that leads to one file. */
export function identityOf(
  path: string,
): { key: string; isFolder: boolean; isFile: boolean; size: number } | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return {
      key: `${stats.dev} ${stats.ino}`,
      isFolder: stats.isDirectory(),
      isFile: stats.isFile(),
      size: Number(stats.size),
    };
  } catch {
    return undefined;
  }
}
