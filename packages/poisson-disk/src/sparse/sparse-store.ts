import { grown } from "@bluenoise/core/kit";
import { distanceSquared, RADIUS, SpatialHash, SPHERE } from "@bluenoise/internal/spatial-hash";
import type { Neighbours } from "../count/drop-crowded.js";
import { withCopies } from "../regions/clearance.js";
import { isInArea, type Area } from "./area.js";

/** Only a few disks can hold one place, unless initial points crowd there. Missing one only leaves a cell open longer. */
const MOST_GATHERED = 16;

/** The points of a sparse run, and the tests of a candidate against them. geometry.ts explains places and positions. */
export class SparseStore {
  count = 0;
  private places = new Float64Array(2 * 64);
  /** The points' positions, and those of their copies beyond edges that wrap. */
  private readonly hash = new SpatialHash();
  /** For each entry of the hash, the number of its point. */
  private owners = new Int32Array(64);
  private gathered = 0;
  private readonly position = new Float64Array(3);
  private readonly place = new Float64Array(2);

  /** `distance` is what points keep between their positions. */
  constructor(
    readonly area: Area,
    private readonly distance: number | ((place: Float64Array) => number),
  ) {}

  get points(): Float64Array {
    return this.places.subarray(0, 2 * this.count);
  }

  placeOf(point: number): Float64Array {
    return this.places.subarray(2 * point, 2 * point + 2);
  }

  distanceAt(place: Float64Array): number {
    return typeof this.distance === "number" ? this.distance : this.distance(place);
  }

  isCovered(place: Float64Array): boolean {
    this.area.geometry.toPosition(place, this.position);
    return this.hash.covers(this.position, this.distanceAt(place));
  }

  /** Gathers the disks that hold this place. A disk that covers a cell with a corner there is among them. */
  gatherDisksAt(place: Float64Array): void {
    this.area.geometry.toPosition(place, this.position);
    this.gathered = this.hash.findNear(this.position, this.distanceAt(place), 0, MOST_GATHERED);
  }

  /** Whether one of the gathered disks covers everything within `margin` of this place. */
  isCoveredByGathered(place: Float64Array, margin: number): boolean {
    const { position, gathered } = this;
    const { spheres, found } = this.hash;
    if (gathered === 0) return false;
    this.area.geometry.toPosition(place, position);
    const own = this.distanceAt(place);
    for (let disk = 0; disk < gathered; disk++) {
      const at = SPHERE * found[disk];
      const reach = (own < spheres[at + RADIUS] ? own : spheres[at + RADIUS]) - margin;
      if (distanceSquared(position, spheres, at) < reach * reach && reach > 0) return true;
    }
    return false;
  }

  /** Adds a point if it may go there. */
  tryPlace(place: Float64Array, isInPolygons = false): boolean {
    if (this.isCovered(place) || !isInArea(this.area, place, isInPolygons)) return false;
    this.add(place);
    return true;
  }

  tryPosition(position: Float64Array): boolean {
    const { distance, area, place } = this;
    // Most candidates fail here, which on the Earth costs less than finding their longitude and latitude.
    if (typeof distance === "number" && this.hash.covers(position, distance)) return false;
    area.geometry.toPlace(position, place);
    return isInArea(area, place) && this.tryPlace(place, true);
  }

  add(place: Float64Array): void {
    const { position, count } = this;
    const { geometry } = this.area;
    if (2 * count === this.places.length) this.places = grown(this.places, 4 * count);
    this.places[2 * count] = place[0];
    this.places[2 * count + 1] = place[1];
    const distance = this.distanceAt(place);
    geometry.toPosition(place, position);
    for (const copy of geometry.wrapsAtEdges ? withCopies(geometry.frame, position, distance) : [position]) {
      const entry = this.hash.add(copy, distance);
      if (entry === this.owners.length) this.owners = grown(this.owners, 2 * entry);
      this.owners[entry] = count;
    }
    this.count++;
  }

  neighboursOf(point: number, reach: number): Neighbours {
    const { hash, position } = this;
    const place = this.placeOf(point);
    const distance = this.distanceAt(place);
    this.area.geometry.toPosition(place, position);
    const count = hash.findNear(position, distance, (reach - 1) * distance);
    // The hash can list a point more than once.
    const squares = new Map<number, number>();
    for (const entry of hash.found.subarray(0, count)) {
      const [x, y, z] = position.map((own, axis) => (own - hash.spheres[SPHERE * entry + axis]) / distance);
      squares.set(this.owners[entry], x * x + y * y + z * z);
    }
    return { indices: [...squares.keys()], squares: [...squares.values()] };
  }
}
