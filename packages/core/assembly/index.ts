// What src/fourier/ calls. All memory is laid out by the caller.

export { copyLines, multiply, setLanes, transform } from "./fft";
export { readSlopes, setGridding, spread } from "./gridding";
