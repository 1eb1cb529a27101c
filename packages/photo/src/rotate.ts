import type { Image } from "@bluenoise/core";

export const ROTATIONS = [0, 90, 180, 270, "auto"] as const;
export type Rotation = (typeof ROTATIONS)[number];
type Degrees = Exclude<Rotation, "auto">;

/** The EXIF orientation that is put right by turning so many degrees clockwise. */
export const ORIENTATION_BY_DEGREES = { 0: 1, 90: 6, 180: 3, 270: 8 };

/** "auto" is 90° if one of the picture and the frame is tall and the other wide. */
export function degreesOf(rotation: Rotation, image: Pick<Image, "width" | "height">, frame?: number[]): Degrees {
  if (rotation !== "auto") return rotation;
  const liesAcross = frame !== undefined && (image.width - image.height) * (frame[0] - frame[1]) < 0;
  return liesAcross ? 90 : 0;
}
