import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, workspace } from "./run.js";

/** Writes three files, of which the first and the last are there already, while renaming onto one of them fails. */
function writeWhileFailing(name, code, times) {
  const place = workspace();
  for (const file of ["a_0.pgm", "a_2.pgm"]) place.write(file, "old");
  const fault = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const { renameSync } = fs; let left = ${times};
    fs.renameSync = (from, to) => {
      if (to.endsWith("${name}") && left-- > 0) throw Object.assign(new Error("it is in use"), { code: "${code}" });
      renameSync(from, to);
    };
    syncBuiltinESMExports();`;
  const line = "void-and-cluster --size 4 --count 3 -o a.pgm".split(" ");
  const args = ["--import", `data:text/javascript,${encodeURIComponent(fault)}`, CLI, ...line];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: place.cwd, env: {}, encoding: "utf8" });
  return { status, stderr, files: place.files().map((file) => `${file} ${place.read(file).subarray(0, 2)}`) };
}

test.each(["EPERM", "EBUSY"])("a brief %s is waited out", (code) => {
  expect(writeWhileFailing("a_2.pgm", code, 3)).toMatchObject({
    status: 0,
    files: ["a_0.pgm P5", "a_1.pgm P5", "a_2.pgm P5"],
  });
});

test.each([
  ["a_2.pgm", "EBUSY"],
  ["a_1.pgm", "EIO"],
])("a rename onto %s that fails for good with %s puts the old files back", (name, code) => {
  expect(writeWhileFailing(name, code, Infinity)).toEqual({
    status: 1,
    stderr: expect.stringMatching(`^bluenoise: Cannot write .*${name}: .*No file has changed`),
    files: ["a_0.pgm ol", "a_2.pgm ol"],
  });
});
