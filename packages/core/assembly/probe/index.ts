// The grid alone, for its test.

export { add, allocateCells, allocatePoints, found, nearest, setSpace, tagOf, within } from "../grid";
export { releaseAll } from "../arena";
