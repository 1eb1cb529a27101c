export { decodePng, decodeTexturePng, encodePng, encodeTexturePng } from "./formats/png.js";
