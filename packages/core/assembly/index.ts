// What src/fourier/ calls, and the globals that helping threads need. All memory is laid out by the caller.

export { rowBytes, setLanes, transform } from "./fft";
export * from "./gridding";
export * from "./lines";
