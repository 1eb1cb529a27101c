import { grown } from "@bluenoise/core/kit";
import { Disks } from "../spaces/disks.js";
import { isOnLand, type Land } from "./cover.js";

/** The points of one run so far, and the test of a new one. */
export class Sowing {
  count = 0;
  places = new Float64Array(2 * 64);
  readonly disks = new Disks();
  private readonly position = new Float64Array(3);
  private readonly place = new Float64Array(2);

  private readonly fetched = new Float64Array(4 * 16);
  private fetchedLength = 0;
  private readonly fetch = (values: Float64Array, at: number): boolean => {
    for (let part = 0; part < 4; part++) this.fetched[this.fetchedLength++] = values[at + part];
    return this.fetchedLength === this.fetched.length;
  };

  /** `distance` is what points keep between their positions. */
  constructor(
    readonly land: Land,
    private readonly distance: number | ((place: Float64Array) => number),
  ) {}

  distanceAt(place: Float64Array): number {
    return typeof this.distance === "number" ? this.distance : this.distance(place);
  }

  isCovered(place: Float64Array): boolean {
    this.land.ground.toPosition(place, this.position);
    return this.disks.covers(this.position, this.distanceAt(place), 0);
  }

  /** Fetches the points that rule out this place. One that covers a box with a corner there is among them. */
  fetchRound(place: Float64Array): void {
    this.land.ground.toPosition(place, this.position);
    this.fetchedLength = 0;
    this.disks.someNear(this.position, this.distanceAt(place), 0, this.fetch);
  }

  /** Whether one of the fetched points rules out everything within `margin` of this place. */
  isCoveredByFetched(place: Float64Array, margin: number): boolean {
    const { position, fetched, fetchedLength } = this;
    if (fetchedLength === 0) return false;
    this.land.ground.toPosition(place, position);
    const own = this.distanceAt(place);
    for (let at = 0; at < fetchedLength; at += 4) {
      const dx = position[0] - fetched[at];
      const dy = position[1] - fetched[at + 1];
      const dz = position[2] - fetched[at + 2];
      const limit = (own < fetched[at + 3] ? own : fetched[at + 3]) - margin;
      if (dx * dx + dy * dy + dz * dz < limit * limit && limit > 0) return true;
    }
    return false;
  }

  tryPlace(place: Float64Array, isKnownInside = false): boolean {
    if (this.isCovered(place) || !isOnLand(this.land, place, isKnownInside)) return false;
    this.add(place);
    return true;
  }

  /** Most candidates fail, and on the Earth a place costs more to find than the test. */
  tryPosition(position: Float64Array): boolean {
    const { distance, land, place } = this;
    if (typeof distance === "number" && this.disks.covers(position, distance, 0)) return false;
    land.ground.toPlace(position, place);
    return isOnLand(land, place) && this.tryPlace(place, true);
  }

  add(place: Float64Array): void {
    const { position, count } = this;
    const { ground } = this.land;
    if (2 * count === this.places.length) this.places = grown(this.places, 4 * count);
    this.places[2 * count] = place[0];
    this.places[2 * count + 1] = place[1];
    const distance = this.distanceAt(place);
    ground.toPosition(place, position);
    this.disks.add(position, distance, count);
    for (const copy of ground.copiesOf?.(position, distance) ?? []) this.disks.add(copy, distance, count);
    this.count++;
  }
}
