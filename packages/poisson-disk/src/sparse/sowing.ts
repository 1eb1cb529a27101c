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

  /** `distance` is what points keep between their positions. */
  constructor(
    readonly land: Land,
    private readonly distance: number | ((place: Float64Array) => number),
  ) {}

  distanceAt(place: Float64Array): number {
    return typeof this.distance === "number" ? this.distance : this.distance(place);
  }

  /** Whether one point rules out everything within `margin` of this place. */
  isCovered(place: Float64Array, margin: number): boolean {
    this.land.ground.toPosition(place, this.position);
    return this.disks.covers(this.position, this.distanceAt(place), margin);
  }

  tryPlace(place: Float64Array, isKnownInside = false): boolean {
    if (this.isCovered(place, 0) || !isOnLand(this.land, place, isKnownInside)) return false;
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
