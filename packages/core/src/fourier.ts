export { Fft } from "./fourier/fft.js";
export { PointTransform } from "./fourier/point-transform.js";
