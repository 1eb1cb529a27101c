export { help, type Helper } from "@bluenoise/internal/thread-pool";
export { createDomain, distance, perAxis, type Domain, type DomainOptions } from "./domain.js";
export { InputError } from "@bluenoise/internal/errors";
export { describeOptions, type OptionInfo, type OptionSchemas } from "./options/describe.js";
export { withHints, type OptionHints } from "./options/hints.js";
export * as option from "./options/option.js";
export { parseOptions, type OptionsInput, type ParsedOptions } from "./options/parse.js";
export { withPreset, type Preset } from "./options/preset.js";
export { isFileForm, optionFromText, optionToText } from "./options/text.js";
export {
  defineSampler,
  defineTexture,
  type Plugin,
  type SamplerPlugin,
  type TexturePlugin,
  type VectorPlugin,
} from "./plugin.js";
export { pointCount } from "./points/point-set.js";
export { pointsFromProgressiveImage, progressiveImage } from "./points/progressive-image.js";
export type { Progress, Report, RunOptions } from "./progress.js";
export { createRandom, type Random } from "./random.js";
export { createRegistry, type Registry } from "./registry.js";
export type {
  Image,
  Mesh,
  MeshMaterial,
  MeshPart,
  MeshTexture,
  Plane,
  PointAttribute,
  PointSet,
  Source,
  SurfaceData,
  Texture,
  TextureLayout,
  VectorTexture,
} from "./results.js";
export { animate } from "./texture/animate.js";
export { textureFromValues } from "./texture/from-values.js";
export { getPlane, setPlane, texelCount } from "./texture/layout.js";
export { quantize, triangular, type QuantizeOptions } from "./texture/quantize.js";
export { threshold } from "./texture/threshold.js";
export {
  defineTool,
  type DrawnPoints,
  type ImageResult,
  type InputFile,
  type Packing,
  type Tool,
  type ToolInput,
} from "./tool.js";
