// Typed arrays that grow as a file is read.

import { grown } from "@bluenoise/core/kit";

const FIRST_CAPACITY = 1024;
/** Colours from 0 to 1 may overshoot a little, which does not make them bytes. */
const BRIGHTEST = 2;
/** An index that refers to nothing. */
export const NO_INDEX = 0xffffffff;

export class NumberList {
  length = 0;
  values = new Float64Array(FIRST_CAPACITY);

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, 2 * this.length);
    this.values[this.length++] = value;
  }

  /** Marks the values up to this length as missing. */
  padTo(length: number): void {
    while (this.length < length) this.push(NaN);
  }

  all(): Float64Array {
    return this.values.subarray(0, this.length);
  }

  /** From 0 to 1, and white where they are missing. Text files write them so or as bytes, and do not say which. */
  asColours(): Float64Array {
    const scale = this.all().some((value) => value > BRIGHTEST) ? 1 / 255 : 1;
    return this.all().map((value) => (Number.isNaN(value) ? 1 : scale * value));
  }
}

/** Takes half the memory of a `NumberList`. A number that is no index becomes `NO_INDEX`. */
export class IndexList {
  length = 0;
  values = new Uint32Array(FIRST_CAPACITY);

  push(index: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, 2 * this.length);
    this.values[this.length++] = index >>> 0 === index ? index : NO_INDEX;
  }

  /** Marks the indices up to this length as missing. */
  padTo(length: number): void {
    while (this.length < length) this.push(NO_INDEX);
  }

  all(): Uint32Array {
    return this.values.subarray(0, this.length);
  }
}
