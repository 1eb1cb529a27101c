// Commands and flags are kept for good, so each change to them has to show in a diff of flags.txt.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "../workspace.js";

const REPORT = `${ROOT}apps/cli/flags.txt`;

/** The first column of a help page. */
function termsOf(...command) {
  const help = execFileSync(process.execPath, [`${ROOT}apps/cli/dist/bluenoise.js`, ...command, "--help"]).toString();
  const terms = help
    .split("Global Options:")[0]
    .split("Examples:")[0]
    .matchAll(/^ {2}(\S+(?: \S+)*)/gm);
  return [...terms].map(([, term]) => term);
}

/** Lines keep the places that they have in the report, so that only a change to what can be typed shows in its diff. */
function inKnownOrder(lines, known) {
  const place = (line) => known.indexOf(line) + 1 || known.length + 1;
  return lines.toSorted((a, b) => place(a) - place(b));
}

test("the command has the flags that its report says", async () => {
  const sections = readFileSync(REPORT, "utf8").trim().split("\n\n");
  const known = new Map(sections.map((text) => text.split("\n  ")).map(([title, ...terms]) => [title, terms]));
  const section = (title, terms) => [title, ...inKnownOrder(terms, known.get(title) ?? [])].join("\n  ");
  const terms = termsOf();
  const commands = inKnownOrder(
    terms.filter((term) => !/^(-|help)/.test(term)),
    [...known.keys()],
  );
  const flagsOf = (command) => termsOf(command.split(/[ |]/)[0]).filter((term) => term.startsWith("-"));
  const report = [section("bluenoise", terms), ...commands.map((command) => section(command, flagsOf(command)))];
  await expect(`${report.join("\n\n")}\n`).toMatchFileSnapshot(REPORT);
});
