import { ON_TABLE } from "@bluenoise/internal/reading-hooks";
import { expect, test } from "vitest";
import { decodePoints } from "../../files.js";

function copied(file, indices) {
  let copyRows;
  decodePoints(file, { attributes: true, [ON_TABLE]: (copy) => (copyRows = copy) });
  return Buffer.from(copyRows(Uint32Array.from(indices)));
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("Ċ", "C"), "latin1"),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
/** In UTF-16, Ċ holds the byte of a line feed. */
const ROWS = ["Chêne Ċ;48,10;11,5", '"two\nlines";47;8,50', "#3 ;45;7", "'=1;44;6"];

test.each(Object.keys(ENCODINGS))("the header and the chosen rows are copied byte for byte, in %s", (encoding) => {
  for (const end of ["\n", "\r\n", "\r", "\r\r\n"]) {
    const file = (lines) => ENCODINGS[encoding](lines.map((line) => line.replace("\n", end) + end).join(""));
    const header = ["sep=;", "Trees", "name;lat;lon"];
    const whole = file([...header, "none;;", ROWS[0], "# remark", ...ROWS.slice(1), "Total;184,1;33"]);
    for (const kept of [[0, 1, 2, 3], [1, 3], [2]])
      expect(copied(whole, kept)).toEqual(file([...header, ...kept.map((row) => ROWS[row])]));

    expect(copied(file(["1.5 2", "3.5 4"]), [1])).toEqual(file(["3.5 4"]));
    const points = Array.from({ length: 10 }, (_, row) => `0.${row}0 0.5`);
    expect(copied(file(["10", ...points]), [2, 9])).toEqual(file(["2", points[2], points[9]]));
  }
});

test("a last row without a line end stays so, and a count above one column is corrected", () => {
  expect(String(copied(Buffer.from("x,y\n1,2\n3,4"), [1]))).toBe("x,y\n3,4");
  expect(String(copied(Buffer.from("3\n0.1\n0.2\n0.30\n"), [0, 2]))).toBe("2\n0.1\n0.30\n");
});
