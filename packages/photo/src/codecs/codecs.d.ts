// The parts of the codecs that are used here.

type EmscriptenSettings = import("@bluenoise/internal/emscripten").EmscriptenSettings;

declare module "lcms-wasm" {
  export interface Lcms {
    HEAPU8: Uint8Array;
    _malloc(bytes: number): number;
    _cmsOpenProfileFromMem(address: number, length: number): number;
    _cmsCreate_sRGBProfile(): number;
    _cmsCreateTransform(
      from: number,
      fromFormat: number,
      to: number,
      toFormat: number,
      intent: number,
      flags: number,
    ): number;
    _cmsDoTransform(transform: number, from: number, to: number, pixels: number): void;
  }
  export function instantiate(settings: EmscriptenSettings): Promise<Lcms>;
}

declare module "@jsquash/png/codec/pkg/squoosh_png_bg.wasm" {
  const base64: string;
  export default base64;
}
