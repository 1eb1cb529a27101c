import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, statSync, symlinkSync, watch } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, workspace } from "./run.js";

describe.skipIf(process.platform === "win32")("an old file is safe", () => {
  test("from Ctrl-C while the files are being written", async () => {
    const { cwd, write, read, files } = workspace();
    write("a_0000.png", "old");
    const child = spawn(process.execPath, [CLI, ..."void-and-cluster --size 8 --frames 9000 -o a.png".split(" ")], {
      cwd,
    });
    const watcher = watch(cwd);
    await once(watcher, "change");
    watcher.close();
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect([read("a_0000.png").toString(), files()]).toEqual(["old", ["a_0000.png"]]);
  });

  test("and its link and permissions outlast a new one", () => {
    const { cwd, write, succeed } = workspace();
    write("real.png", "old");
    chmodSync(`${cwd}/real.png`, 0o640);
    symlinkSync("real.png", `${cwd}/link.png`);
    succeed("void-and-cluster -o link.png");
    expect(lstatSync(`${cwd}/link.png`).isSymbolicLink()).toBe(true);
    expect(statSync(`${cwd}/real.png`).mode & 0o777).toBe(0o640);
    expect(statSync(`${cwd}/real.png`).size).toBeGreaterThan(4096);
  });
});

test("a reader that closes the pipe causes no error", async () => {
  const child = spawn(process.execPath, [CLI, ..."void-and-cluster --size 512 -o - --format npy".split(" ")]);
  child.stdout.once("data", () => child.stdout.destroy());
  const [messages, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([status, messages.join("")]).toEqual([0, ""]);
});

test("a depth that a format ignores is warned of, even with --quiet, which drops the news", () => {
  const { stderr } = workspace().succeed("void-and-cluster --size 4 --depth 16 -o a.raw --quiet");
  expect(stderr).toBe("--depth has no effect: .raw holds 32-bit numbers.\n");
});

test("an extension counts in any case", () => {
  const { succeed, read } = workspace();
  succeed("best-candidate --count 2 -o a.JSON");
  expect(JSON.parse(read("a.JSON")).points).toHaveLength(2);
});
