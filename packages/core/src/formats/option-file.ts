import { asBytes, type Bytes } from "../arguments.js";
import { badOption } from "../errors.js";
import type { OptionForm } from "../options/option.js";
import { isFileForm } from "../options/text.js";
import type { ReadOptions } from "./reading.js";
import { decodeCurveTable } from "./tables/curve-table.js";
import { decodeImage, isImageFile } from "./images/image-files.js";
import { parseJson } from "./json.js";
import { decodePoints } from "./points/point-files.js";

/** The value that a file gives an option for which `isFileForm` holds. */
export function optionFromFile(form: OptionForm, bytes: Bytes, options: ReadOptions = {}): unknown {
  if (!isFileForm(form)) throw badOption("form", "image, points, json, curve or spectrum", form);
  const content = asBytes(bytes);
  if (form === "image" || (form === "spectrum" && isImageFile(content))) return decodeImage(content);
  return form === "json" ? parseJson(content) : (form === "points" ? decodePoints : decodeCurveTable)(content, options);
}
