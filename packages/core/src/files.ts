export {
  decodeTexture,
  encodeTextureFiles,
  planTextureFiles,
  textureFormats,
  type EncodedFile,
  type TextureFormat,
} from "./formats/texture-files.js";

export { decodeImage } from "./formats/image-files.js";
export { optionFromFile } from "./formats/option-file.js";
export { decodePoints, encodePoints, pointFormats, type PointFormat } from "./formats/point-files.js";
export { decodeFile, type DecodedFile, type FileKind } from "./formats/any-file.js";
