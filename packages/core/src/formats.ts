export type { TextureEncodeOptions } from "./formats/format.js";
export { decodeTextureJson, encodeTextureJson } from "./formats/json-texture.js";
export { decodeTextureKtx2, encodeTextureKtx2 } from "./formats/ktx2.js";
export { decodeTextureNpy, encodeTextureNpy } from "./formats/npy-texture.js";
export { decodeTexturePgm, encodeTexturePgm } from "./formats/pnm.js";
export { decodeTextureRaw, encodeTextureRaw } from "./formats/raw.js";
export { encodeTextureC, encodeTextureGlsl, encodeTextureWgsl } from "./formats/source-code.js";
