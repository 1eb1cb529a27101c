import { expect, test } from "vitest";
import { decodeMesh } from "../src/index.js";

const CORNERS = [0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 0, 0, 2, 1, 0, 0, 1, 0];
const floats = (...values) => Buffer.from(Float32Array.from(values).buffer);
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const cornersOf = ({ positions, indices }) =>
  indices ? [...indices].flatMap((index) => [...positions.slice(3 * index, 3 * index + 3)]) : [...positions];

const plyHeader = (format) =>
  `ply\nformat ${format} 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n`;
const facet = (at) =>
  `facet normal 0 0 1\nouter loop\n${[0, 3, 6].map((corner) => `vertex ${CORNERS.slice(at + corner, at + corner + 3).join(" ")}\n`).join("")}endloop\nendfacet\n`;
const TEXTS = {
  OBJ: "# a quad\nv 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 0\nvn 0 0 1\nf 1//1 2//1 -2//1 -1//-1\n",
  PLY: `${plyHeader("ascii")}0 0 0\n2 0 0\n2 1 0\n0 1 0\n4 0 1 2 3\n`,
  OFF: "# a quad\nOFF\n4 1 0\n0 0 0\n2 0 0\n2 1 0\n0 1 0\n4 0 1 2 3\n",
  STL: `solid a\n${facet(0)}${facet(9)}endsolid\n`,
};

/** Half as wide as the others, and stretched by its node. Its texture is missing. */
const data = floats(...CORNERS.map((value, at) => (at % 3 ? value : value / 2)));
const gltf = (buffer, more) =>
  JSON.stringify({
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ children: [1], scale: [2, 1, 1] }, { mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    images: [{ uri: "missing.png" }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 6, type: "VEC3" }],
    bufferViews: [{ buffer: 0, byteLength: 72 }],
    buffers: [{ byteLength: 72, ...buffer }],
    ...more,
  }).padEnd(1024);
const FILES = {
  ...TEXTS,
  "binary PLY": Buffer.concat([
    Buffer.from(plyHeader("binary_little_endian")),
    floats(0, 0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 0),
    Buffer.of(4),
    words(0, 1, 2, 3),
  ]),
  "binary STL": Buffer.concat([
    Buffer.from("solid".padEnd(80)),
    words(2),
    ...[0, 9].flatMap((at) => [floats(0, 0, 1, ...CORNERS.slice(at, at + 9)), Buffer.alloc(2)]),
  ]),
  glTF: gltf({ uri: `data:application/octet-stream;base64,${data.toString("base64")}` }).trim(),
  GLB: Buffer.concat([
    Buffer.from("glTF"),
    words(2, 1124, 1024),
    Buffer.from(`JSON${gltf()}`),
    words(72),
    Buffer.from("BIN\0"),
    data,
  ]),
};

test.each(Object.entries(FILES))(
  "%s gives the same triangles, and is refused when it is cut short",
  async (_, file) => {
    expect(cornersOf(await decodeMesh(Buffer.from(file)))).toEqual(CORNERS);
    await expect(decodeMesh(Buffer.from(file).subarray(0, -(file === TEXTS.STL ? 12 : 5)))).rejects.toMatchObject({
      name: "InputError",
    });
  },
);

test.each(Object.entries(TEXTS))("%s opens with a byte-order mark, Windows line ends and capitals", async (_, text) => {
  expect(cornersOf(await decodeMesh(Buffer.from(`\uFEFF${text.toUpperCase().replaceAll("\n", "\r\n")}`)))).toEqual(
    CORNERS,
  );
});

test.each(Object.entries(TEXTS))("%s opens as UTF-16", async (_, text) => {
  expect(cornersOf(await decodeMesh(Buffer.from(`\uFEFF${text}`, "utf16le")))).toEqual(CORNERS);
});

test("a hollow polygon keeps its area and its winding", async () => {
  const ring = ["2 1", "1 1", "1 2", "0 2", "0 0", "2 0"];
  for (const [order, sign] of [
    ["1 2 3 4 5 6", 1],
    ["1 6 5 4 3 2", -1],
  ]) {
    const flat = cornersOf(await decodeMesh(Buffer.from(`${ring.map((xy) => `v ${xy} 0\n`).join("")}f ${order}\n`)));
    const areas = [0, 9, 18, 27]
      .map((at) => flat.slice(at, at + 9))
      .map(([ax, ay, , bx, by, , cx, cy]) => (sign * ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))) / 2);
    expect([Math.min(...areas) >= 0, areas.reduce((a, b) => a + b)]).toEqual([true, 3]);
  }
});

test("a glTF reads only what lies beside it", async () => {
  const readBeside = (name) => (name === "my data.bin" ? data : expect.unreachable());
  expect(cornersOf(await decodeMesh(Buffer.from(gltf({ uri: "my%20data.bin" })), { readBeside }))).toEqual(CORNERS);
  await expect(decodeMesh(Buffer.from(gltf({ uri: "../other.bin" })), { readBeside })).rejects.toThrow(
    "cannot be read from here",
  );
  await expect(decodeMesh(Buffer.from("v 0 0 0\nf 1 2 7\n"))).rejects.toThrow("index 7");
});

const positions = { bufferView: 0, componentType: 5126, count: 6, type: "VEC3" };
const withData = (more) =>
  Buffer.from(gltf({ uri: `data:application/octet-stream;base64,${data.toString("base64")}` }, more));

test.each([
  [{ scenes: undefined, nodes: [{ children: [1] }, { children: [0], mesh: 0 }] }, /node 0 is its own ancestor/],
  [{ accessors: [{ ...positions, count: 9 }] }, /Accessor 0 .* do not fit/],
  [{ accessors: [{ ...positions, byteOffset: 36 }] }, /Accessor 0 .* do not fit/],
  [{ accessors: [{ ...positions, bufferView: undefined, count: 29_999_997 }] }, /Accessor 0 .* do not fit/],
  [{ accessors: [{ ...positions, type: "VEC2" }] }, /too few numbers in its POSITION/],
  [{ accessors: [] }, /lacks accessor 0/],
])("a glTF with %j is refused", async (damage, cause) => {
  await expect(decodeMesh(withData(damage))).rejects.toThrow(cause);
});

test("a glTF opens although a view's length is understated, or an accessor that no triangle uses is damaged", async () => {
  const flaws = { bufferViews: [{ buffer: 0, byteLength: 60 }], accessors: [positions, { ...positions, count: 1e9 }] };
  expect(cornersOf(await decodeMesh(withData(flaws)))).toEqual(CORNERS);
});

test.each([
  ["an OBJ that names absent UVs", "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 0\nf 1/1 2/2 3/3 4/4\n"],
  ["a PLY that starts with obj_info", TEXTS.PLY.replace("ply\n", "ply\nobj_info a scan\n")],
  ["an OFF whose counts run into its keyword", TEXTS.OFF.replace("OFF\n", "OFF")],
])("%s opens", async (_, text) => {
  const mesh = await decodeMesh(Buffer.from(text));
  expect([cornersOf(mesh), mesh.uvs]).toEqual([CORNERS, undefined]);
});

test("a PLY's strips keep their winding, and start anew after -1 and with each row", async () => {
  const header = plyHeader("ascii").replace("face 1", "tristrips 2");
  const { indices } = await decodeMesh(
    Buffer.from(`${header}0 0 0\n2 0 0\n2 1 0\n0 1 0\n7 3 0 2 -1 0 1 3\n4 0 1 3 2\n`),
  );
  expect([...indices]).toEqual([3, 0, 2, 0, 1, 3, 0, 1, 3, 3, 1, 2]);
});

test("an OFF has normals, UVs, and colours as bytes or fractions", async () => {
  const vertices = ["0 0 0", "1 0 0", "0 1 0"].map((place) => `${place} 0 0 1 255 51 0 255 0.5 0.25\n`).join("");
  const mesh = await decodeMesh(Buffer.from(`STCNOFF 3 2 0\n${vertices}3 0 1 2\n3 2 1 0 0.5 0 1 1\n`));
  expect([mesh.normals, mesh.colours].map((values) => [...values.slice(-3)])).toEqual([
    [0, 0, 1],
    [1, 0.2, 0],
  ]);
  expect([[...mesh.uvs.slice(-2)], [...mesh.faceColours]]).toEqual([
    [0.5, 0.25],
    [1, 1, 1, 0.5, 0, 1],
  ]);
});

test.each([
  ["CSTOFF", "255 51 0 255 0.5 0.25", undefined],
  ["NCSTOFF", "255 51 0 255 0 0 1 0.5 0.25", [0, 0, 1]],
])("MeshLab's %s has its colour before its normal", async (keyword, values, normal) => {
  const vertices = ["0 0 0", "1 0 0", "0 1 0"].map((place) => `${place} ${values} \n`).join("");
  const { colours, normals, uvs } = await decodeMesh(Buffer.from(`${keyword}\n3 1 0\n${vertices}3 0 1 2 \n`));
  expect([[...colours.slice(-3)], normals && [...normals.slice(-3)], [...uvs.slice(-2)]]).toEqual([
    [1, 0.2, 0],
    normal,
    [0.5, 0.25],
  ]);
});

test.each([
  ["int", "", "255 51 0", [1, 0.2, 0]],
  ["uint", "", "65535 13107 0", [1, 0.2, 0]],
  ["ushort", "", "255 0 0", [1 / 257, 0, 0]],
  ["float", "", "127.5 51 0", [0.5, 0.2, 0]],
  ["float", "", "1.25 0.5 0", [1.25, 0.5, 0]],
  ["uchar", "diffuse_", "255 51 0", [1, 0.2, 0]],
])("a PLY's %s %sred is read from %s", async (type, prefix, values, colour) => {
  const properties = ["red", "green", "blue"].map((name) => `property ${type} ${prefix}${name}\n`).join("");
  const vertices = ["0 0 0", "2 0 0", "2 1 0", "0 1 0"].map((place) => `${place} ${values}\n`).join("");
  const file = `${plyHeader("ascii").replace("element face", `${properties}$&`)}${vertices}3 0 1 2\n`;
  expect([...(await decodeMesh(Buffer.from(file))).colours.slice(-3)]).toEqual(colour);
});

test.each(["utf8", "latin1"])("a PLY names its texture in %s", async (encoding) => {
  const file = Buffer.from(TEXTS.PLY.replace("element", "comment TextureFile façade à.png\n$&"), encoding);
  expect((await decodeMesh(file)).parts[0].name).toBe("façade à.png");
});

test.each([
  ["vn -1.#IND00 -1.#IND00 -1.#IND00", /each normal .* has 1/],
  ["vn nan 0 1\nvn 0 inf 0", /each normal .* has 2/],
  ["vt NaN NaN", /each UV/],
  ["v 5 5 5 nan nan nan", /each colour/],
  ["f 1 2\nf 3", /fewer than three corners.* has 2/],
])("an OBJ with %j keeps its triangles, and says what it passed over", async (flaw, message) => {
  const messages = [];
  const mesh = await decodeMesh(Buffer.from(`${TEXTS.OBJ}${flaw}\n`), { onMessage: (text) => messages.push(text) });
  expect([cornersOf(mesh), mesh.normals.every(Number.isFinite)]).toEqual([CORNERS, true]);
  expect(messages).toEqual([expect.stringMatching(message)]);
});

test("a glTF of a later version opens, unless it needs that version", async () => {
  for (const asset of [{ version: "2.1" }, { version: "2.1", minVersion: "2.0" }])
    expect(cornersOf(await decodeMesh(withData({ asset })))).toEqual(CORNERS);
  for (const asset of [{ version: "2.1", minVersion: "2.1" }, { version: "1.0" }])
    await expect(decodeMesh(withData({ asset }))).rejects.toThrow("not glTF 2.0");
});

test.each([0, 24])(
  "a sparse accessor's offset is its base's alone, with %i spare bytes in each view",
  async (spare) => {
    const views = [floats(9, 9, 9, 0, 0, 0, 1, 0, 0, 0, 1, 0), words(1), floats(5, 0, 0)].map((bytes) =>
      Buffer.concat([bytes, Buffer.alloc(spare)]),
    );
    const sparse = { count: 1, indices: { bufferView: 1, componentType: 5125 }, values: { bufferView: 2 } };
    const file = withData({
      nodes: [{ mesh: 0 }],
      accessors: [{ ...positions, count: 3, byteOffset: 12, sparse }],
      bufferViews: views.map(({ length }, buffer) => ({ buffer, byteLength: length })),
      buffers: views.map((bytes) => ({ byteLength: bytes.length, uri: `data:;base64,${bytes.toString("base64")}` })),
    });
    expect(cornersOf(await decodeMesh(file))).toEqual([0, 0, 0, 5, 0, 0, 0, 1, 0]);
  },
);

test("a thin, bent and tilted arc is cut without overlap, from whichever corner it starts", async () => {
  const arc = (radius) =>
    Array.from({ length: 20 }, (_, at) => [Math.cos, Math.sin].map((wave) => radius * wave(0.28 * at)));
  const ring = [...arc(1), ...arc(0.95).reverse()];
  const areaOf = (points) =>
    Math.abs(points.reduce((sum, [x, y], at) => sum + x * points.at(at - 1)[1] - y * points.at(at - 1)[0], 0));
  for (const first of ring.keys()) {
    const flat = [...ring.slice(first), ...ring.slice(0, first)];
    const vertices = flat.map(([x, y], at) => {
      const bend = at % 2 ? 0.04 : -0.04;
      return `v ${x} ${0.8 * y - 0.6 * bend} ${0.6 * y + 0.8 * bend}\n`;
    });
    const { indices } = await decodeMesh(Buffer.from(`${vertices.join("")}f ${flat.map((_, at) => at + 1).join(" ")}`));
    let covered = 0;
    for (let at = 0; at < indices.length; at += 3)
      covered += areaOf([...indices.slice(at, at + 3)].map((i) => flat[i]));
    expect(covered).toBeCloseTo(areaOf(flat), 6);
  }
});

test.each([
  ["Kaydara FBX Binary  \0\x1a\0", /FBX file.*Blender/],
  ["; FBX 7.4.0 project file\n", /FBX file/],
  ['<?xml version="1.0"?>\n<COLLADA version="1.4.1">', /DAE.*assimp/],
  [`PK\x03\x04${"\0".repeat(9000)}3D/3dmodel.model`, /3MF.*STL/],
  ["#usda 1.0\n", /USD.*Blender/],
  ["PXR-USDC\0", /USD/],
  ["PK\x03\x04\0\0scene.usdc", /USD/],
  ["BLENDER-v306REND", /Blender file.*glTF/],
  ["BLENDER17-01v0500", /Blender file/],
  ["\x28\xb5\x2f\xfd\0", /compressed.*Blender/],
  ["LASF\0\0", /LAS.*CloudCompare/],
])("another format is known by its content, with how to convert it (%#)", async (start, message) => {
  await expect(decodeMesh(Buffer.from(start, "latin1"))).rejects.toThrow(message);
});

test("a required extension is refused by name, unless it leaves the triangles alone", async () => {
  await expect(decodeMesh(withData({ extensionsRequired: ["ACME_terrain"] }))).rejects.toThrow('"ACME_terrain"');
  const harmless = ["KHR_materials_unlit", "KHR_texture_basisu", "KHR_lights_punctual", "ACME_materials_fur"];
  expect(cornersOf(await decodeMesh(withData({ extensionsRequired: harmless })))).toEqual(CORNERS);
});
