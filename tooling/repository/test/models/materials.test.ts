// Colours and parts, from a model's files to the points and their PLY.

import { decodePoints, encodePoints } from "@bluenoise/core/files";
import { decodeMesh } from "@bluenoise/mesh";
import { decodePhoto } from "@bluenoise/photo";
import { surface } from "@bluenoise/surface";
import { KHRTextureTransform } from "@gltf-transform/extensions";
import { ClampToEdgeWrapping, Color, MirroredRepeatWrapping, SRGBColorSpace, Texture, Vector2 } from "three";
import { expect, test } from "vitest";
import { glbOf, model, QUARTERS, QUARTERS_PNG, textured } from "../readers/samples/gltf-models.js";

const WHITE = [255, 255, 255];
const SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
const TEXTURED_FACE = "f 1/1 2/2 3/3 4/4\n";

async function sample(file, beside = {}, options = {}) {
  const messages = [];
  const onMessage = (message) => messages.push(message);
  const readBeside = (name) => Buffer.from(beside[name] ?? expect.fail(`There is no ${name}.`));
  const mesh = await decodeMesh(Buffer.from(file), { onMessage, readBeside, decodeImage: decodePhoto });
  return { ...surface({ mesh, count: 500, materials: true, ...options }, { onMessage }), mesh, messages };
}

const bytesAt = ({ surface: { colours } }, point) =>
  [...colours.subarray(3 * point, 3 * point + 3)].map((value) => Math.round(255 * value));
const near = (bytes, tolerance) =>
  bytes.map((byte) => expect.toSatisfy((value) => Math.abs(value - byte) <= tolerance));

function colourNear(points, x, y) {
  const distances = [...points.surface.faces.keys()].map((point) =>
    Math.hypot(points.coordinates[3 * point] - x, points.coordinates[3 * point + 1] - y),
  );
  return bytesAt(points, distances.indexOf(Math.min(...distances)));
}

/** An attribute of a glTF's only primitive, at a point. */
function attributeAt(document, name, { surface: { faces, barycentrics } }, point) {
  const [primitive] = document.getRoot().listMeshes()[0].listPrimitives();
  const corners = [0, 1, 2].map((corner) =>
    primitive.getAttribute(name).getElement(primitive.getIndices().getScalar(3 * faces[point] + corner), []),
  );
  return corners[0].map((_, at) =>
    corners.reduce((sum, each, corner) => sum + each[at] * barycentrics[3 * point + corner], 0),
  );
}

const shaded = ({ accessor, perVertex, primitive }) =>
  primitive.setAttribute("COLOR_0", accessor("VEC3", Float32Array.from(perVertex((at) => [at / 24, 1, 0.2]))));
const srgbBytes = (colour) => Object.values(colour.getRGB({}, SRGBColorSpace)).map((value) => 255 * value);

/** How `textured` lays its texture. */
const threeTexture = Object.assign(new Texture(), {
  wrapS: MirroredRepeatWrapping,
  wrapT: ClampToEdgeWrapping,
  flipY: false,
});
threeTexture.matrix.setUvTransform(0.3, 0.1, 1.5, 1.5, -0.4, 0, 0);

test("a glTF's colour is its base colour times its texture times its vertices', as three.js works them out", async () => {
  const document = model(textured, shaded);
  const points = await sample(await glbOf(document));
  for (const point of points.surface.faces.keys()) {
    const { x, y } = threeTexture.transformUv(new Vector2(...attributeAt(document, "TEXCOORD_1", points, point)));
    const texel = QUARTERS[2 * Number(y >= 0.5) + Number(x >= 0.5)].map((byte) => byte / 255);
    const colour = new Color().setRGB(...texel, SRGBColorSpace).multiply(new Color(1, 0.5, 1));
    colour.multiply(new Color(...attributeAt(document, "COLOR_0", points, point)));
    expect(bytesAt(points, point)).toEqual(near(srgbBytes(colour), 0.6));
  }
  expect([points.classes.names, points.messages]).toEqual([["ball"], []]);
});

test("a glTF's vertex colours are blended in linear light and come out as sRGB, without `materials` too", async () => {
  const document = model(shaded);
  const points = await sample(await glbOf(document), {}, { materials: false, count: 100 });
  for (const point of points.surface.faces.keys())
    expect(bytesAt(points, point)).toEqual(
      near(srgbBytes(new Color(...attributeAt(document, "COLOR_0", points, point))), 0.6),
    );
  expect(points.classes).toBeUndefined();
});

test("a part of a glTF without colours is white beside one that has them", async () => {
  const twin = ({ document, primitive, top }) => {
    const plain = document.createMesh().addPrimitive(primitive.clone().setAttribute("COLOR_0", null));
    top.addChild(document.createNode("twin").setMesh(plain));
  };
  const glb = await glbOf(model(shaded, twin));
  const points = await sample(glb, {}, { part: "twin", count: 50 });
  expect([points.classes.names, [...new Set(points.surface.colours)]]).toEqual([["twin"], [1]]);
  expect((await sample(glb, {}, { part: "toy" })).classes.names).toEqual(["ball", "twin"]);
});

const PLY = `ply
format ascii 1.0
comment TextureFile Quarters.png
element vertex 4
${[..."xyz"].map((axis) => `property float ${axis}`).join("\n")}
element face 1
property list uchar int vertex_indices
property list uchar float texcoord
${["red", "green", "blue"].map((name) => `property uchar ${name}`).join("\n")}
end_header
0 0 0 1 0 0 1 1 0 0 1 0
4 0 1 2 3 8 0 0 1 0 1 1 0 1 10 20 30
`;
const objWith = (material) => ({
  file: `mtllib my square.mtl\n${SQUARE}usemtl Material #1\n${TEXTURED_FACE}`,
  beside: {
    "my square.mtl": `newmtl Material #1\n${material}\nnewmtl Material #2\nKd 0 0 1\n`,
    "Quarters.png": QUARTERS_PNG,
  },
});

test.each([
  ["an OBJ", objWith("Kd 1 1 1\nmap_Kd Quarters.png"), [0, 1, 2, 3]],
  ["an OBJ from Maya on Windows", objWith("Kd 0 0 0\r\nmap_Kd C:\\art\\Quarters.png"), [0, 1, 2, 3]],
  ["an OBJ that shifts and turns it", objWith("map_Kd -bm 1 -o 0.5 0 0 -s 1 -1 1 Quarters.png"), [3, 2, 1, 0]],
  ["an OBJ that clamps it", objWith("map_Kd -clamp on -o 0.5 Quarters.png"), [1, 1, 3, 3]],
  ["a PLY", { file: PLY, beside: { "Quarters.png": QUARTERS_PNG } }, [0, 1, 2, 3]],
])("the texture of %s lies as in a viewer", async (_, { file, beside }, order) => {
  const points = await sample(file, beside, { count: 10_000 });
  const seen = [0.75, 0.25].flatMap((y) => [0.25, 0.75].map((x) => colourNear(points, x, y)));
  expect([seen, points.messages]).toEqual([order.map((quarter) => near(QUARTERS[quarter], 20)), []]);
});

/** Black where `QUARTERS_PNG` has its first colour. */
const TOP_LEFT = { width: 2, height: 2, data: Uint8Array.of(0, 255, 255, 255) };

test.each(["BaseColor", "Normal"])("`density` lies on a glTF as its %s texture does in three.js", async (slot) => {
  const document = model(textured);
  const [material] = document.getRoot().listMaterials();
  if (slot === "Normal") {
    const [primitive] = document.getRoot().listMeshes()[0].listPrimitives();
    primitive.setAttribute("TEXCOORD_0", primitive.getAttribute("TEXCOORD_1"));
    material.setNormalTexture(material.getBaseColorTexture()).setBaseColorTexture(null);
    const info = material.getNormalTextureInfo().setWrapS(33648).setWrapT(33071);
    const transform = document.createExtension(KHRTextureTransform).createTransform();
    info.setExtension("KHR_texture_transform", transform.setOffset([0.3, 0.1]).setRotation(-0.4).setScale([1.5, 1.5]));
  }
  const points = surface({ mesh: await decodeMesh(await glbOf(document)), count: 200, density: TOP_LEFT });
  for (const point of points.surface.faces.keys()) {
    const { x, y } = threeTexture.transformUv(new Vector2(...attributeAt(document, "TEXCOORD_1", points, point)));
    expect(Math.max(x, y)).toBeLessThan(0.5001);
  }
});

test("`density` lies on an OBJ as its texture does, with `materials` or without", async () => {
  const { file, beside } = objWith("map_Kd -o 0.5 0 0 -s 1 -1 1 Quarters.png");
  const points = await sample(file, beside, { density: TOP_LEFT, count: 100 });
  const mesh = await decodeMesh(Buffer.from(file), { readBeside: (name) => Buffer.from(beside[name]), layouts: true });
  expect(surface({ mesh, density: TOP_LEFT, count: 100 }).coordinates).toEqual(points.coordinates);
  expect(points.coordinates.filter((x, at) => (at % 3 === 0 && x < 0.5) || (at % 3 === 1 && x > 0.5))).toHaveLength(0);
});

test("a Kd that is not RGB leaves the other materials alone", async () => {
  const { file, beside } = objWith("Kd 1 0.2 0\nnewmtl other\nKd xyz 0.4 0.2 0.02");
  expect(colourNear(await sample(file, beside), 0.5, 0.5)).toEqual([255, 51, 0]);
});

test("a texture's pixels are blended in linear light", () => {
  const image = { width: 2, height: 1, channels: 1, data: Uint16Array.of(0, 65535) };
  const parts = [{ name: "grey", material: { texture: { image } } }];
  const mesh = { positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], uvs: Array(6).fill(0.5), parts };
  expect(bytesAt(surface({ mesh, count: 1, materials: true }), 0)).toEqual([188, 188, 188]);
});

test.each([
  ["texture", objWith("Kd 1 0.2 0\nmap_Kd lost.png"), [255, 51, 0], /texture "lost.png" is left out/],
  ["RGB colour", objWith("Kd spectral gold.rfl"), WHITE, /Kd of "Material #1" is not red, green and blue/],
  ["picture in its texture", objWith("map_Kd my square.mtl"), WHITE, /texture "my square.mtl" is left out/],
  ["MTL", { file: objWith("").file }, WHITE, /materials in "my square.mtl" are left out/],
  ["material", { file: `${SQUARE}usemtl gold\n${TEXTURED_FACE}` }, WHITE, /No MTL file defines.*gold/],
  ["texture for its coloured faces", { file: PLY }, [10, 20, 30], /"Quarters.png" is left out/],
])(
  "a model without its %s gets a warning, and the colours that are left",
  async (_, { file, beside }, colour, warning) => {
    const points = await sample(file, beside, { count: 5 });
    expect([bytesAt(points, 0), points.messages]).toEqual([colour, [expect.stringMatching(warning)]]);
  },
);

test("materials are read only with `decodeImage`, and `surface` says so", async () => {
  const messages = [];
  const mesh = await decodeMesh(Buffer.from(objWith("").file), { readBeside: () => messages.push("a file was read") });
  surface({ mesh, count: 5, materials: true }, { onMessage: (message) => messages.push(message) });
  expect(messages).toEqual([expect.stringContaining("`decodeImage`")]);
});

const HOUSE = `mtllib my square.mtl\n${SQUARE}v 0 2 0\nv 1 2 0\no House\ng Wall\nusemtl Material #1\n${TEXTURED_FACE}g Dach ü\nusemtl Material #2\nf 4 3 6 5\n`;
const { beside: HOUSE_FILES } = objWith("map_Kd Quarters.png");

test("an OBJ keeps its texture beside a part without UVs, and a PLY keeps its points' colours and classes", async () => {
  const points = await sample(HOUSE, HOUSE_FILES, { count: 10_000 });
  expect([colourNear(points, 0.25, 0.75), colourNear(points, 0.5, 1.5)]).toEqual([near(QUARTERS[0], 20), [0, 0, 255]]);
  expect(points.classes.names).toEqual(["Wall", "Dach ü"]);
  expect(points.classes.indices.every((index, point) => index === Math.floor(points.coordinates[3 * point + 1]))).toBe(
    true,
  );
  const decoded = decodePoints(Buffer.concat([...encodePoints(points, "ply")]));
  expect([decoded.classes, bytesAt(decoded, 7)]).toEqual([points.classes, bytesAt(points, 7)]);
});

test.each([
  ["Wall", [0, 1]],
  ["Material #2", [2, 3]],
  ["House", [0, 1, 2, 3]],
  [
    ["Wall", "Dach ü"],
    [0, 1, 2, 3],
  ],
])("the part %j keeps the faces %j", async (part, faces) => {
  const points = await sample(HOUSE, HOUSE_FILES, { part, materials: false, count: 40 });
  expect([...new Set(points.surface.faces)].sort()).toEqual(faces);
});

test("a wrong part lists the right ones", async () => {
  await expect(sample(HOUSE, HOUSE_FILES, { part: ["Wall", "roof"] })).rejects.toThrow(
    /"roof"; the mesh has "Wall", "House", "Material #1", "Dach ü"/,
  );
});

test("parts beyond the number of classes share the last", async () => {
  const groups = Array.from({ length: 300 }, (_, x) => `g ${x}\nv ${x} 0 0\nv ${x + 1} 0 0\nv ${x} 1 0\nf -3 -2 -1\n`);
  const { classes, surface: data, messages } = await sample(groups.join(""), {}, { count: 5000 });
  expect([...classes.indices]).toEqual([...data.faces].map((face) => Math.min(face, 255)));
  expect([classes.names[254], classes.names[255], messages.length]).toEqual(["254", "other parts", 1]);
});
