const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "its folder does not exist; create it first",
  ENOTDIR: "part of its path is a file, not a folder",
  EEXIST: "part of its path is a file, not a folder",
  EISDIR: "it is a folder; name a file in it",
  EACCES: "permission is denied; choose another place",
  EPERM: "permission is denied; choose another place",
  EBUSY: "another program has it open; close that",
  EROFS: "the disk is read-only; choose another place",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full; free some space",
  EDQUOT: "the disk quota is used up; free some space",
  EFBIG: "it is over the limit on file size",
};

export function writeFailure(path: string, { code, message }: NodeJS.ErrnoException): Error {
  return new Error(`Cannot write ${path}: ${CAUSES[code ?? ""] ?? message}.`);
}
