// The base colour and the base colour texture of a glTF's materials. That is all that shows of them without light.

import type { Image, MeshMaterial } from "@bluenoise/core";
import { direction } from "@bluenoise/core/kit";
import { srgbFromLinear } from "@bluenoise/internal/images/srgb";
import type { GLTF } from "@gltf-transform/core";
import { readLinkedFile, TextureImages, type Surroundings } from "../surroundings.js";
import { bytesOfDataUri, pathOfUri, type BufferViews } from "./buffer-views.js";

/** KHR_texture_transform. The rotation is in radians. */
interface TextureTransform {
  offset?: number[];
  rotation?: number;
  scale?: number[];
  texCoord?: number;
}

/** KHR_materials_pbrSpecularGlossiness, which older files have in the place of a base colour. */
interface SpecularGlossiness {
  diffuseFactor?: number[];
  diffuseTexture?: GLTF.ITextureInfo;
}

/** Gives one of the mesh's sets of UVs by its number. */
type UvsOf = (set: number) => ArrayLike<number> | undefined;

/** A sampler's settings are WebGL's numbers. */
const NEAREST = 9728;
const WRAPS = new Map<number | undefined, "clamp" | "mirror">([
  [33071, "clamp"],
  [33648, "mirror"],
]);
/** These give a texture an image in another format, with its plain `source` as a fallback. */
const IMAGE_EXTENSIONS = ["EXT_texture_webp", "EXT_texture_avif", "KHR_texture_basisu", "MSFT_texture_dds"];

export class Materials {
  private readonly known = new Map<number, MeshMaterial>();
  private readonly images: TextureImages;

  constructor(
    private readonly json: GLTF.IGLTF,
    private readonly views: BufferViews,
    private readonly surroundings: Surroundings,
  ) {
    this.images = new TextureImages(surroundings);
  }

  /** Which set of UVs a material's texture is looked up by. */
  uvSetOf(index: number | undefined): number {
    const texture = mainTextureOf(this.json.materials?.[index ?? -1]);
    return transformIn(texture)?.texCoord ?? texture?.texCoord ?? 0;
  }

  /** Only its name and its layout, unless images can be decoded. */
  async read(index: number | undefined, uvsOf: UvsOf): Promise<MeshMaterial | undefined> {
    const definition = this.json.materials?.[index ?? -1];
    if (index === undefined || !definition) return undefined;
    if (this.known.has(index)) return this.known.get(index);
    const material: MeshMaterial = { name: typeof definition.name === "string" ? definition.name : undefined };
    const main = mainTextureOf(definition);
    if (main) material.layout = this.layoutOf(main, uvsOf(this.uvSetOf(index)));
    if (this.surroundings.decodeImage) {
      const { factor = [1, 1, 1], texture } = baseColourOf(definition);
      const image = texture && (await this.readImage(texture));
      material.colour = [0, 1, 2].map((channel) => srgbFromLinear(factor[channel]));
      material.texture = image && { image, ...material.layout };
    }
    this.known.set(index, material);
    return material;
  }

  private layoutOf(info: GLTF.ITextureInfo, uvs?: ArrayLike<number>): MeshMaterial["layout"] {
    const { sampler } = this.json.textures?.[info.index] ?? {};
    const { wrapS, wrapT, magFilter } = this.json.samplers?.[sampler ?? -1] ?? {};
    const transform = transformIn(info);
    return {
      uvs,
      transform: transform && matrixOf(transform),
      wrap: [wrapS, wrapT].map((mode) => WRAPS.get(mode) ?? "repeat"),
      isPixelated: magFilter === NEAREST,
    };
  }

  private readImage(info: GLTF.ITextureInfo): Promise<Image | undefined> {
    const { source, extensions = {} } = this.json.textures?.[info.index] ?? {};
    const others = IMAGE_EXTENSIONS.map((name) => (extensions[name] as GLTF.ITexture | undefined)?.source);
    const index = [source, ...others].find((each) => each !== undefined) ?? -1;
    const { name, uri, bufferView } = this.json.images?.[index] ?? {};
    const path = uri && !uri.startsWith("data:") ? pathOfUri(uri) : undefined;
    return this.images.from(index, path ?? name ?? `image ${index}`, async () => {
      if (path) return readLinkedFile(path, this.surroundings);
      return uri ? bytesOfDataUri(uri) : this.views.contentOf(bufferView ?? -1);
    });
  }
}

function baseColourOf(material: GLTF.IMaterial | undefined): { factor?: number[]; texture?: GLTF.ITextureInfo } {
  const older = material?.extensions?.KHR_materials_pbrSpecularGlossiness as SpecularGlossiness | undefined;
  if (older) return { factor: older.diffuseFactor, texture: older.diffuseTexture };
  const { baseColorFactor, baseColorTexture } = material?.pbrMetallicRoughness ?? {};
  return { factor: baseColorFactor, texture: baseColorTexture };
}

/** The base colour's texture, or else another on the first set of UVs. gltfpack scales UVs, and each texture undoes that. */
function mainTextureOf(material: GLTF.IMaterial = {}): GLTF.ITextureInfo | undefined {
  const { normalTexture, pbrMetallicRoughness, emissiveTexture, occlusionTexture } = material;
  const others = [normalTexture, pbrMetallicRoughness?.metallicRoughnessTexture, emissiveTexture, occlusionTexture];
  return baseColourOf(material).texture ?? others.find((texture) => texture && !texture.texCoord);
}

function transformIn(texture: GLTF.ITextureInfo | undefined): TextureTransform | undefined {
  return texture?.extensions?.KHR_texture_transform as TextureTransform | undefined;
}

/** UVs are scaled, then rotated, and then offset. */
function matrixOf({ offset = [0, 0], rotation = 0, scale = [1, 1] }: TextureTransform): number[] {
  const turns = rotation / (2 * Math.PI);
  const [cosine, sine] = rotation === 0 ? [1, 0] : direction(turns - Math.floor(turns));
  return [scale[0] * cosine, -scale[0] * sine, scale[1] * sine, scale[1] * cosine, offset[0], offset[1]];
}
