import { InputError, type Texture } from "@bluenoise/core";

export async function readMask(bytes: Uint8Array): Promise<Texture> {
  const file = (await import("@bluenoise/core/files")).decodeFile(bytes);
  if (file.kind !== "mask") throw new InputError("This holds points, and `mask` needs a texture.");
  if (file.values.length > 1 && file.values.every((value) => value === file.values[0]))
    throw new InputError("This has one value everywhere, so it is no mask.");
  return file.texture;
}
