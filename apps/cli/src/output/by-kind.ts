import { analysisOutput } from "./analysis.js";
import { imageOutput } from "./image.js";
import type { Output } from "./output.js";
import { pointOutput } from "./points.js";
import { textureOutput } from "./texture.js";

export const OUTPUTS = new Map<string, Output<{ kind: string }>>([
  ["image", imageOutput],
  ["points", pointOutput],
  ["texture", textureOutput],
  ["analysis", analysisOutput],
]);
