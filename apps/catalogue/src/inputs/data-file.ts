import { InputError, type OptionInfo } from "@bluenoise/core";
import type { ReadOptions } from "@bluenoise/core/formats";

/** An option's value from its file. A picture may be in any format that a photo may, but is data, and stays as stored. */
export async function readOptionFile(
  form: OptionInfo["form"],
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<unknown> {
  try {
    return (await import("@bluenoise/core/files")).optionFromFile(form, bytes, options);
  } catch (error) {
    const { decodePhoto, isPhoto } = await import("@bluenoise/photo");
    if (!(
      error instanceof InputError &&
      (form === "image" || ((form === "spectrum" || form === "curve") && isPhoto(bytes)))
    ))
      throw error;
    return decodePhoto(bytes, { profile: false }, { onMessage: options.onMessage });
  }
}
