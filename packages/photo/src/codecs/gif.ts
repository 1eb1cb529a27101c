import { checkImageSize } from "@bluenoise/core/kit";
import { GifReader } from "omggif";
import { checkGifCodes } from "./gif-codes.js";
import { damaged, fromRgba, warnOfFrames, type Stored, type Warn } from "./stored.js";

export function decode(bytes: Uint8Array, warn: Warn): Stored {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  checkImageSize("GIF", width, height);
  const frame = reader.frameInfo(0);
  if (frame.x + frame.width > width || frame.y + frame.height > height)
    throw damaged("GIF", "its picture lies outside its bounds");
  checkGifCodes(bytes, frame.data_offset, frame.width * frame.height);
  const data = new Uint8Array(4 * width * height);
  reader.decodeAndBlitFrameRGBA(0, data);
  warnOfFrames("GIF", reader.numFrames(), warn);
  return { image: fromRgba({ width, height, data }) };
}
