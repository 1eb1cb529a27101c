export {
  decodeTexture,
  encodeTextureFiles,
  planTextureFiles,
  textureFormats,
  type EncodedFile,
  type TextureFormat,
} from "./formats/texture-files.js";
