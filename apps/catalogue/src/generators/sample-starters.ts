import type { Starter } from "../page.js";

/** For a generator whose `values` are samples for a renderer. `small` are the options of the thumbnails. */
export const sampleStarters = (small: string): Starter[] => [
  ["Square", "values=square", "Places on an area light, or in a pixel", small],
  ["Disk", "values=disk", "Places on a lens or a round light", small],
  ["Cosine", "values=cosine", "Directions for diffuse bounces and ambient occlusion", small],
  ["Sphere", "values=sphere", "Directions all round, as in fog", small],
];
