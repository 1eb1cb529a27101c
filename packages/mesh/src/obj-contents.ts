// What has been read of an OBJ. Each corner of a face has its own indices of a vertex, a UV and a normal.

import type { MeshMaterial, MeshPart } from "@bluenoise/core";
import { checkTriangleCount } from "./faces.js";
import { IndexList, NumberList } from "./number-list.js";

const NONE = -1;

/** The vertices, the UVs or the normals, with the index of one for each corner. */
export class IndexedList {
  readonly values = new NumberList();
  readonly corners = new IndexList();
  /** How many corners give an index, right or wrong. */
  givenCount = 0;

  constructor(
    readonly name: string,
    readonly width: number,
  ) {}

  get count(): number {
    return this.values.length / this.width;
  }

  /** A file's indices count from 1, or backwards from the latest value. */
  indexFor(given: number): number {
    return given < 0 ? this.count + given : given - 1;
  }

  setCorner(corner: number, given: number): void {
    this.givenCount++;
    this.corners.padTo(corner);
    this.corners.push(this.indexFor(given));
  }

  /** A face may name a value that comes later in the file, so this is known only at the end. */
  has(index: number): boolean {
    return index < this.count;
  }
}

/** Follows the `o`, `g` and `usemtl` lines. Each combination of them that has faces is a part. */
class Parts {
  readonly all: MeshPart[] = [];
  readonly materials = new Map<string, MeshMaterial>();
  private readonly names = { o: "", g: "", usemtl: "" };
  private readonly indexOf = new Map<string, number>();
  private index = NONE;

  set(keyword: keyof Parts["names"], name: string): void {
    if (keyword === "o") this.names.g = "";
    this.names[keyword] = name;
    this.index = NONE;
  }

  current(): number {
    if (this.index !== NONE) return this.index;
    const key = JSON.stringify(this.names);
    if (!this.indexOf.has(key)) this.indexOf.set(key, this.all.push(this.newPart()) - 1);
    return (this.index = this.indexOf.get(key) as number);
  }

  private newPart(): MeshPart {
    const { o: object, g: group, usemtl: material } = this.names;
    if (material && !this.materials.has(material)) this.materials.set(material, { name: material });
    const [name = "default"] = [group, object, material].filter(Boolean);
    // A `g` line may put its faces into several groups.
    const otherNames = [...new Set([...group.split(/\s+/), object])].filter((other) => other && other !== name);
    return { name, otherNames, material: this.materials.get(material) };
  }
}

export class ObjContents {
  readonly vertices = new IndexedList("vertex", 3);
  readonly uvs = new IndexedList("UV", 2);
  readonly normals = new IndexedList("normal", 3);
  readonly colours = new NumberList();
  /** For each polygon, how many corners it has, and its part. */
  readonly sizes = new IndexList();
  readonly polygonParts = new IndexList();
  readonly parts = new Parts();
  readonly libraries = new Set<string>();
  /** The highest index of a vertex so far, and the first face that has it, counted from 1. */
  readonly highest = { index: NONE, face: 0 };
  /** How often each flaw was passed over. */
  readonly flaws = new Map<string, number>();

  passOver(flaw: string): void {
    this.flaws.set(flaw, (this.flaws.get(flaw) ?? 0) + 1);
  }

  /** Gives the vertex that was added last the three numbers from `start` on. */
  addColour(numbers: ArrayLike<number>, start: number): void {
    this.colours.padTo(this.vertices.values.length - 3);
    for (let at = start; at < start + 3; at++) this.colours.push(numbers[at]);
  }

  startFace(size: number): void {
    this.sizes.push(size);
    this.polygonParts.push(this.parts.current());
    checkTriangleCount(this.sizes.length);
  }

  /** Adds a corner at the vertex of this index, and returns the corner's number. */
  addCorner(vertex: number): number {
    const { highest } = this;
    const { corners } = this.vertices;
    if (vertex > highest.index) {
      highest.index = vertex;
      highest.face = this.sizes.length;
    }
    corners.push(vertex);
    return corners.length - 1;
  }
}
