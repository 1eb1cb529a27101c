export { decodePng, decodeTexturePng, encodePng, encodeTexturePng } from "./formats/png.js";
export { encodePointsPng } from "./formats/point-png.js";
export { decodeProgressivePng, encodeProgressivePng } from "./formats/progressive-png.js";
