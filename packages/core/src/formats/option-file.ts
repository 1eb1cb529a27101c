import type { OptionForm } from "../options/option.js";
import { decodeCurveTable } from "./tables/curve-table.js";
import { decodeImage, isImageFile } from "./images/image-files.js";
import { parseJson } from "./json.js";
import { decodePoints } from "./points/point-files.js";

/** The value that a file gives an option for which `isFileForm` holds. */
export function optionFromFile(form: OptionForm, bytes: Uint8Array): unknown {
  if (form === "image" || (form === "spectrum" && isImageFile(bytes))) return decodeImage(bytes);
  return form === "points" ? decodePoints(bytes) : form === "json" ? parseJson(bytes) : decodeCurveTable(bytes);
}
