// The generalised winding number, from Jacobson, Kavan and Sorkine-Hornung, "Robust Inside-Outside Segmentation using
// Generalized Winding Numbers" (2013). It is the sum of the triangles' signed solid angles, in whole spheres: 1 inside a
// closed mesh, 0 outside, and 2 where two parts overlap. Across a hole it passes smoothly from 1 to 0.
//
// The sum is made fast as in Barill, Dickson, Schmidt, Levin and Jacobson, "Fast Winding Numbers for Soups and Clouds"
// (2018):
//
// 1. Sort the triangles into a tree of ever smaller clusters, each with a ball round it.
// 2. Count a cluster that is far away as one dipole: its summed vector area, at its centre.
// 3. Open the other clusters, and add the exact solid angles of the triangles in the nearest.
//
// Where we differ: the paper adds higher terms to each dipole. We keep the first, and ask again with more clusters opened
// in the few places where the answer is close. A cluster of long, thin triangles may count as a line (bundle.ts).

import { grown } from "@bluenoise/core/kit";
import { readCorners } from "@bluenoise/internal/triangles";
import type { Region } from "../region.js";
import type { Triangles } from "../triangles.js";
import { joined, needleOf, type Bundle } from "./bundle.js";
import { isWithin, lineAngle, solidAngle, squaredDistanceToEdge } from "./triangle-geometry.js";

/** The numbers of a cluster. Its first child comes right after it, and `Next` is where its last descendant ends. */
const enum Cluster {
  Centre = 0,
  Radius = 3,
  VectorArea = 4,
  Next = 7,
  /** The range of a leaf's faces in `faces`. It is empty for a cluster that has children. */
  FirstFace = 8,
  EndFace = 9,
  /** Its place in `bundles`, counted from 1, or 0 if it is no bundle. */
  Bundle = 10,
  Length = 11,
}

/** A cluster of up to so many triangles is not split. Smaller leaves take more memory, and larger ones more exact angles. */
const LEAF_FACES = 4;
/** From this depth on, clusters are halved by number, so that no spread of triangles can overflow the call stack. */
const DEEPEST_SPATIAL_SPLIT = 64;
/** This bounds the memory that bundles take. Further clusters of needles are only slower. */
const MOST_BUNDLES = 500_000;

export class WindingTree {
  readonly bundles: Bundle[] = [];
  private readonly triangles: Triangles;
  /** The region's faces, ordered so that those of each cluster are together. */
  private readonly faces: Uint32Array;
  private clusters = new Float64Array(64 * Cluster.Length);
  private end = 0;
  private readonly corners = new Float64Array(9);

  constructor(region: Region) {
    const { triangles } = region;
    this.triangles = triangles;
    this.faces = new Uint32Array(triangles.count).map((_, face) => face).filter((face) => region.includes(face));
    const centroids = new Float64Array(3 * triangles.count);
    for (const face of this.faces) {
      triangles.load(face);
      for (let axis = 0; axis < 3; axis++) centroids[3 * face + axis] = triangles.coordinate(axis, 1 / 3, 1 / 3);
    }
    this.addCluster(0, this.faces.length, centroids, 0);
  }

  /** A cluster counts as a dipole from `farRatio` times its radius away. This is the paper's β. */
  windingNumber(position: Float64Array, farRatio: number, usesBundles: boolean): number {
    const { clusters, end } = this;
    usesBundles &&= this.bundles.length > 0;
    let angle = 0;
    for (let at = 0; at < end;) {
      const x = clusters[at + Cluster.Centre] - position[0];
      const y = clusters[at + Cluster.Centre + 1] - position[1];
      const z = clusters[at + Cluster.Centre + 2] - position[2];
      const squared = x * x + y * y + z * z;
      const far = farRatio * clusters[at + Cluster.Radius];
      if (squared > far * far) {
        const area = at + Cluster.VectorArea;
        angle +=
          (x * clusters[area] + y * clusters[area + 1] + z * clusters[area + 2]) / (squared * Math.sqrt(squared));
        at = clusters[at + Cluster.Next] | 0;
      } else if (usesBundles && this.isFarBundle(at, position, 2 * farRatio, 0)) {
        angle += lineAngle(this.corners, this.bundles[clusters[at + Cluster.Bundle] - 1].vectorAreas);
        at = clusters[at + Cluster.Next] | 0;
      } else {
        for (let index = clusters[at + Cluster.FirstFace] | 0; index < clusters[at + Cluster.EndFace]; index++)
          angle += solidAngle(this.cornersFrom(position, this.faces[index]));
        at += Cluster.Length;
      }
    }
    return angle / (4 * Math.PI);
  }

  /** Whether a triangle comes within `reach` of a position. It may load any face. */
  touches(position: Float64Array, reach: number): boolean {
    const { clusters, end, triangles } = this;
    for (let at = 0; at < end;) {
      const x = clusters[at + Cluster.Centre] - position[0];
      const y = clusters[at + Cluster.Centre + 1] - position[1];
      const z = clusters[at + Cluster.Centre + 2] - position[2];
      const far = reach + clusters[at + Cluster.Radius];
      if (x * x + y * y + z * z > far * far || this.isFarBundle(at, position, 1, reach)) {
        at = clusters[at + Cluster.Next] | 0;
        continue;
      }
      for (let index = clusters[at + Cluster.FirstFace] | 0; index < clusters[at + Cluster.EndFace]; index++) {
        triangles.load(this.faces[index]);
        if (isWithin(this.cornersFrom(position, triangles.face), triangles.normal, reach)) return true;
      }
      at += Cluster.Length;
    }
    return false;
  }

  /** Whether a cluster is a bundle that is over so many widths, plus `reach`, away. This puts its ends in `corners`. */
  private isFarBundle(at: number, position: Float64Array, widths: number, reach: number): boolean {
    if (this.clusters[at + Cluster.Bundle] === 0) return false;
    const { ends, width } = this.bundles[this.clusters[at + Cluster.Bundle] - 1];
    for (let index = 0; index < 6; index++) this.corners[index] = ends[index] - position[index % 3];
    return Math.sqrt(squaredDistanceToEdge(this.corners, 0, 3)) > widths * width + reach;
  }

  private cornersFrom(position: Float64Array, face: number): Float64Array {
    const { corners } = this;
    readCorners(this.triangles.mesh, face, corners);
    for (let at = 0; at < 9; at += 3) {
      corners[at] -= position[0];
      corners[at + 1] -= position[1];
      corners[at + 2] -= position[2];
    }
    return corners;
  }

  /** Adds the cluster of this range of `faces`, and all its descendants. Returns it as a bundle, if it is one. */
  private addCluster(first: number, end: number, centroids: Float64Array, depth: number): Bundle | undefined {
    const at = this.end;
    if (at === this.clusters.length) this.clusters = grown(this.clusters, 2 * at);
    this.end += Cluster.Length;
    const faces = this.faces.subarray(first, end);
    this.measure(at, faces, centroids);
    let bundle: Bundle | undefined;
    if (faces.length <= LEAF_FACES) {
      bundle = Array.from(faces, (face) => needleOf(this.triangles, face)).reduce(joined);
      this.clusters[at + Cluster.FirstFace] = first;
      this.clusters[at + Cluster.EndFace] = end;
    } else {
      const below = depth < DEEPEST_SPATIAL_SPLIT ? partition(faces, centroids) : 0;
      const middle = first + (below || faces.length >> 1);
      const firstChild = this.addCluster(first, middle, centroids, depth + 1);
      bundle = joined(firstChild, this.addCluster(middle, end, centroids, depth + 1));
    }
    this.clusters[at + Cluster.Next] = this.end;
    if (bundle && this.bundles.length < MOST_BUNDLES) this.clusters[at + Cluster.Bundle] = this.bundles.push(bundle);
    return bundle;
  }

  /** Writes a cluster's vector area, the centre of its area, and the radius round that which holds all its corners. */
  private measure(at: number, faces: Uint32Array, centroids: Float64Array): void {
    const { clusters, triangles } = this;
    const centre = clusters.subarray(at + Cluster.Centre, at + Cluster.Radius);
    let area = 0;
    for (const face of faces) {
      triangles.load(face);
      area += triangles.area;
      for (let axis = 0; axis < 3; axis++) {
        // A running mean keeps its digits far from the origin, where a sum would lose them.
        centre[axis] += (triangles.area / area) * (centroids[3 * face + axis] - centre[axis]);
        clusters[at + Cluster.VectorArea + axis] += triangles.area * triangles.normal[axis];
      }
    }
    let squared = 0;
    for (const face of faces) {
      const corners = this.cornersFrom(centre, face);
      for (let x = 0; x < 9; x += 3)
        squared = Math.max(
          squared,
          corners[x] * corners[x] + corners[x + 1] * corners[x + 1] + corners[x + 2] * corners[x + 2],
        );
    }
    clusters[at + Cluster.Radius] = Math.sqrt(squared);
  }
}

/** Moves the faces below the middle of the centroids' longest extent to the front, and returns how many they are. */
function partition(faces: Uint32Array, centroids: Float64Array): number {
  let [longestAxis, longestExtent, middle] = [0, -1, 0];
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (const face of faces) {
      low = Math.min(low, centroids[3 * face + axis]);
      high = Math.max(high, centroids[3 * face + axis]);
    }
    if (high - low > longestExtent) [longestAxis, longestExtent, middle] = [axis, high - low, (low + high) / 2];
  }
  let below = 0;
  for (let index = 0; index < faces.length; index++) {
    const face = faces[index];
    if (centroids[3 * face + longestAxis] >= middle) continue;
    faces[index] = faces[below];
    faces[below++] = face;
  }
  return below;
}
