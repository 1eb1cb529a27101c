export { Fft } from "./fourier/fft.js";
export { PointTransform } from "./fourier/point-transform.js";
export { VolumeTransform } from "./fourier/volume-transform.js";
