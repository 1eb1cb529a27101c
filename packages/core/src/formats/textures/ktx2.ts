import { createDefaultContainer, read, write, type VKFormat } from "ktx-parse";
import { InputError } from "@bluenoise/internal/errors";
import { bytesOf, latin1 } from "@bluenoise/internal/bytes";
import { attempt } from "@bluenoise/internal/attempt";
import { asBytes, type Bytes } from "../../arguments.js";
import type { Texture, VectorTexture } from "../../results.js";
import type { QuantizeOptions } from "../../texture/quantize.js";
import { encodeValues, readTexels, type StoredTexture, type ValueFormat } from "./format.js";
import { RECORD_KEY, sourceFromRecord } from "../record.js";

/** VK_FORMAT_R8_UNORM to R8G8B8A8_UNORM, then the same at 16 bits. */
const UNORM_FORMATS: VKFormat[] = [9, 16, 23, 37, 70, 77, 84, 91];
/** From the Khronos Data Format specification. */
const [MODEL_RGBSDA, PRIMARIES_UNSPECIFIED, TRANSFER_LINEAR] = [1, 0, 1];
const RGBA_CHANNEL_IDS = [0, 1, 2, 15];

export const ktx2: ValueFormat = {
  label: "KTX2",
  axes: 3,
  // No graphics API has arrays of volumes.
  layeredAxes: 2,
  writeValues({ shape: [width, height = 1, depth = 0], channels, layers, values, record }) {
    const typeSize = values.BYTES_PER_ELEMENT;
    const bits = 8 * typeSize;
    const container = createDefaultContainer();
    Object.assign(container.dataFormatDescriptor[0], {
      colorModel: MODEL_RGBSDA,
      colorPrimaries: PRIMARIES_UNSPECIFIED,
      transferFunction: TRANSFER_LINEAR,
      bytesPlane: [channels * typeSize, 0, 0, 0, 0, 0, 0, 0],
      samples: RGBA_CHANNEL_IDS.slice(0, channels).map((channelType, channel) => ({
        bitOffset: channel * bits,
        bitLength: bits - 1,
        channelType,
        samplePosition: [0, 0, 0, 0],
        sampleLower: 0,
        sampleUpper: (1 << bits) - 1,
      })),
    });
    return write(
      {
        ...container,
        vkFormat: UNORM_FORMATS[4 * (typeSize - 1) + channels - 1],
        typeSize,
        pixelWidth: width,
        pixelHeight: height,
        pixelDepth: depth,
        layerCount: layers > 1 ? layers : 0,
        levelCount: 1,
        levels: [{ levelData: bytesOf(values) as Uint8Array<ArrayBuffer>, uncompressedByteLength: values.byteLength }],
        keyValue: { KTXwriter: RECORD_KEY, [RECORD_KEY]: record },
      },
      { keepWriter: true },
    );
  },
};

/** Uncompressed, linear UNORM and without mipmaps: a 2D texture, an array of them, or a volume. */
export function encodeTextureKtx2(texture: Texture | VectorTexture, options: QuantizeOptions = {}): Uint8Array {
  return encodeValues(ktx2, texture, options);
}

/** Reads the kinds of KTX2 that `encodeTextureKtx2` writes. */
export function decodeTextureKtx2(content: Bytes): Texture {
  return readKtx2(asBytes(content)).texture;
}

export function readKtx2(bytes: Uint8Array): StoredTexture {
  // A copy, or the parser would read on past the end of a view into a larger buffer.
  const file = attempt(() => read(new Uint8Array(bytes)));
  if (!file) throw new InputError("The KTX2 file is damaged or cut short.");
  const { vkFormat, supercompressionScheme, pixelWidth, pixelHeight, pixelDepth, layerCount, levels, keyValue } = file;
  const formatIndex = UNORM_FORMATS.indexOf(vkFormat);
  if (formatIndex < 0 || supercompressionScheme !== 0) {
    throw new InputError(`The KTX2 file has the format ${vkFormat}; only uncompressed 8- and 16-bit UNORM is read.`);
  }
  const shape = [pixelWidth, pixelHeight, pixelDepth].filter((length) => length > 0);
  const { texture, values } = readTexels("KTX2", levels[0].levelData, formatIndex, shape, layerCount);
  const record = keyValue[RECORD_KEY] ?? "";
  const source = sourceFromRecord((typeof record === "string" ? record : latin1(record)).replace(/\0$/, ""));
  return { texture: { ...texture, ...source }, values };
}
