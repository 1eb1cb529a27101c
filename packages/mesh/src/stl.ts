import { InputError, type Mesh } from "@bluenoise/core";
import { checkTriangleCount, NumberList } from "./faces.js";
import { forEachLine, numberIn } from "./lines.js";

const [HEADER, FACET] = [84, 50];

export function readBinaryStl(bytes: Uint8Array): Mesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length < HEADER ? Infinity : view.getUint32(HEADER - 4, true);
  const spare = bytes.length - HEADER - FACET * count;
  if (spare < 0 || spare > 1024 || count === 0)
    throw new InputError(
      "The file is a binary STL that is cut short, or in no known format; a mesh is glTF, GLB, OBJ, PLY or STL.",
    );
  checkTriangleCount(count);
  // The stored normal is often 0, so the winding gives it.
  return {
    positions: new Float32Array(9 * count).map((_, at) =>
      view.getFloat32(HEADER + FACET * Math.floor(at / 9) + 12 + 4 * (at % 9), true),
    ),
  };
}

export function readTextStl(bytes: Uint8Array): Mesh {
  const positions = new NumberList();
  let [last, corners] = ["", 0];
  forEachLine(bytes, "STL", (words, fail) => {
    last = words[0] === "end" ? words.join("") : words[0];
    if (last === "vertex") {
      for (let at = 1; at < 4; at++) positions.push(numberIn(words, at, fail));
      corners++;
    } else if (last === "endloop") {
      if (corners !== 3) fail(`ends a facet of ${corners} corners`);
      checkTriangleCount(positions.length / 9);
      corners = 0;
    }
  });
  if (!last.startsWith("endsolid")) throw new InputError('The STL is cut short: it lacks its "endsolid".');
  return { positions: positions.all() };
}
