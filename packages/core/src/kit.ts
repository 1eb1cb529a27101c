// What plugins are built from.

export { grown } from "@bluenoise/internal/grown";
export { asBytes, optionsOf } from "./arguments.js";
export { drawDot } from "./formats/images/draw-dot.js";
export { inspectJpeg, withEndMarker } from "./formats/images/jpeg-header.js";
export { checkImageSize } from "./formats/images/limits.js";
export { readChunks as readPngChunks } from "./formats/images/png-chunks.js";
export { upright } from "./formats/images/upright.js";
export { escapeMarkup } from "./formats/markup.js";
export { asPointSet, type PointsInput } from "./formats/points/columns.js";
export { millimetresOf, sheetFor } from "./formats/points/drawing/paper.js";
export { pictureFrame } from "./formats/points/drawing/picture-frame.js";
export { plyColours, plyColumns, readPly } from "./formats/ply.js";
export { decodeText } from "@bluenoise/internal/text";
export { surveyCrowding } from "./points/crowding.js";
export { crsNamedIn, isLongitudeLatitude, LONGITUDE_LATITUDE } from "./points/crs.js";
export { checkedDensity, densityOption, type Density } from "./points/density.js";
export { direction, exponential, linearFromSrgb, nthRoot } from "./points/exact-math.js";
export { brightnessMap, checkImage, isImage, type ImageInput } from "./points/image-map.js";
export { MaxHeap } from "./points/max-heap.js";
export { NeighbourGrid } from "./points/neighbour-grid.js";
export {
  checkPointBudget,
  coordinatesWithin,
  LocalFrame,
  MAX_POINTS,
  MAX_TRIANGLES,
  type Points,
} from "./points/point-set.js";
export { PointTree } from "./points/point-tree.js";
export { checkProgressiveImage } from "./points/progressive-image.js";
export { startProgress, withProgress } from "./progress.js";
export { goldenShift } from "./texture/animate.js";
export { ThreadPool as Crew } from "@bluenoise/internal/thread-pool";
export { reserve, WasmPool, type WasmExports } from "@bluenoise/internal/wasm-pool";
