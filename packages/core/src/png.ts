export { decodePng, decodeTexturePng, encodePng, encodeTexturePng } from "./formats/png.js";
export { encodePointsPng } from "./formats/point-png.js";
