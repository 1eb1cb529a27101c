/**
 * The long calls of `bluenoise`, off the main thread. Each takes the same arguments, and gives a promise. Its last
 * argument may have `onProgress`, `onMessage` and an `AbortSignal`, which stops the work at once.
 *
 * @example
 * const mask = await voidAndCluster({ size: 2048 }, { signal, onProgress: ({ fraction }) => (bar.value = fraction) });
 *
 * @module
 */

import { remote, type Remote } from "./remote.js";

/** Makes a blue noise texture, in a worker. */
export const voidAndCluster: Remote<"voidAndCluster"> = remote("voidAndCluster", 1);
/** Makes a mask of directions or 2D samples, in a worker. */
export const vectorMask: Remote<"vectorMask"> = remote("vectorMask", 1);
/** Makes a texture of green, pink or red noise, in a worker. */
export const colouredMask: Remote<"colouredMask"> = remote("colouredMask", 1);
/** Makes points that keep a distance, in a worker. */
export const poissonDisk: Remote<"poissonDisk"> = remote("poissonDisk", 1);
/** Makes a list of points that can be cut off anywhere, in a worker. */
export const bestCandidate: Remote<"bestCandidate"> = remote("bestCandidate", 1);
/** Makes samples for a renderer, in a worker. */
export const sequence: Remote<"sequence"> = remote("sequence", 1);
/** Makes a progressive tile, in a worker. */
export const progressive: Remote<"progressive"> = remote("progressive", 1);
/** Reorders points so that every prefix is evenly spread, in a worker. */
export const makeProgressive: Remote<"makeProgressive"> = remote("makeProgressive", 1);
/** Makes points with a given spectrum, in a worker. */
export const spectrumMatching: Remote<"spectrumMatching"> = remote("spectrumMatching", 1);
/** Makes points with a given spectrum, on a GPU if `backend` asks for one. It runs in a worker. */
export const spectrumMatchingAsync: Remote<"spectrumMatchingAsync"> = remote("spectrumMatchingAsync", 1);
/** Draws an image in dots, in a worker. */
export const stipple: Remote<"stipple"> = remote("stipple", 2);
/** Makes the most even points, in a worker. */
export const relax: Remote<"relax"> = remote("relax", 1);
/** Spreads points over a mesh, in a worker. */
export const surface: Remote<"surface"> = remote("surface", 1);
/** Fills a mesh with points, in a worker. */
export const insideMesh: Remote<"insideMesh"> = remote("insideMesh", 1);
/** Keeps an even subset of some points, in a worker. */
export const thin: Remote<"thin"> = remote("thin", 2);
/** Dithers an image, in a worker. */
export const dither: Remote<"dither"> = remote("dither", 2);
/** Dithers an image to 16 bits of colour, in a worker. */
export const ditherRgb565: Remote<"ditherRgb565"> = remote("ditherRgb565", 2);
/** Chooses a palette for some images, in a worker. */
export const choosePalette: Remote<"choosePalette"> = remote("choosePalette", 2);
/** Reads a photo, in a worker. */
export const decodePhoto: Remote<"decodePhoto"> = remote("decodePhoto", 2);
/** Resizes a photo and adjusts its tones, in a worker. */
export const adjustPhoto: Remote<"adjustPhoto"> = remote("adjustPhoto", 2);
/** Measures a mask, in a worker. */
export const analyzeMask: Remote<"analyzeMask"> = remote("analyzeMask", 2);
/** Measures a point set, in a worker. */
export const analyzePoints: Remote<"analyzePoints"> = remote("analyzePoints", 1);
/** Measures a progressive tile at several spacings, in a worker. The points must have their `spacing`. */
export const analyzeProgressive: Remote<"analyzeProgressive"> = remote("analyzeProgressive", 1);
/** Measures points that follow an image, in a worker. */
export const analyzeAdaptive: Remote<"analyzeAdaptive"> = remote("analyzeAdaptive", 2);
/** Measures points on a mesh, in a worker. */
export const analyzeSurface: Remote<"analyzeSurface"> = remote("analyzeSurface", 2);
/** Measures an animated mask, in a worker. */
export const analyzeFrames: Remote<"analyzeFrames"> = remote("analyzeFrames", 1);
/** Measures a dithered picture against its original, in a worker. */
export const analyzeDither: Remote<"analyzeDither"> = remote("analyzeDither", 2);
/** Reads a photo and dithers it, in a worker. */
export const ditherPhoto: Remote<"ditherPhoto"> = remote("ditherPhoto", 2);
/** Reads a photo and draws it in dots, in a worker. */
export const stipplePhoto: Remote<"stipplePhoto"> = remote("stipplePhoto", 2);
/** Reads a model and spreads points on it, in a worker. */
export const sampleMesh: Remote<"sampleMesh"> = remote("sampleMesh", 2);
/** Reads a point cloud and keeps an even subset, in a worker. */
export const thinCloud: Remote<"thinCloud"> = remote("thinCloud", 2);
/** Reads a progressive tile and places objects, in a worker. */
export const scatterObjects: Remote<"scatterObjects"> = remote("scatterObjects", 2);
/** Reads a mask and turns it into points, in a worker. */
export const thresholdMask: Remote<"thresholdMask"> = remote("thresholdMask", 2);
/** Reads a file and measures it, in a worker. */
export const analyzeFile: Remote<"analyzeFile"> = remote("analyzeFile", 2);
