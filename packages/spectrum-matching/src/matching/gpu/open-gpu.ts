// Finds a GPU and loads gpu.js for it. Only WebGPU is faster than the CPU. The other modes keep programs running that ask
// for the backend gpu where there is no WebGPU.

import { InputError } from "@bluenoise/core";
import type { Connection, Gpu } from "./device.js";

/** The parts of WebGPU that are used. */
interface WebGpu {
  requestAdapter(): Promise<{ isFallbackAdapter?: boolean; info?: AdapterInfo } | null>;
}
type AdapterInfo = Partial<Record<"vendor" | "architecture" | "description", string>> & { isFallbackAdapter?: boolean };

interface GpuJs {
  GPU: { new (settings: object): Gpu; isHeadlessGLSupported: boolean };
  WebGPUContext: { acquire(): Promise<{ device: EventTarget; isLost: boolean }> };
}

/** `message` tells the user where the work is done. */
export type Opened = Connection & { message: string };

const NOT_REPEATABLE = "Other cards give other points.";
const SOFTWARE = /swiftshader|llvmpipe|lavapipe|software|basic render/i;
const platform = globalThis as { navigator?: { gpu?: WebGpu }; process?: { versions?: { node?: string } } };
const isNode = (): boolean => Boolean(platform.process?.versions?.node);

/** Dawn stops when its instance is collected, even while a device is in use, so that is kept for good. */
let dawn: Promise<WebGpu | undefined> | undefined;

/** For the backend auto: WebGPU on real hardware in a page, or nothing. In Node a seed keeps the CPU's bytes. */
export async function openFastGpu(): Promise<Opened | undefined> {
  const webGpu = isNode() ? undefined : platform.navigator?.gpu;
  const adapter = await describeAdapter(webGpu);
  if (!webGpu || !adapter || adapter.isSoftware) return undefined;
  const gpuJs = await loadGpuJs();
  return gpuJs && openWebGpu(gpuJs, webGpu, adapter).catch(() => undefined);
}

/** For the backend gpu: WebGPU, WebGL2, headless GL or gpu.js's own fallback, in that order. */
export async function openAnyGpu(): Promise<Opened> {
  const gpuJs = await loadGpuJs();
  if (!gpuJs)
    throw new InputError(
      "`backend` gpu needs the package gpu.js, which is optional; install it, or use cpu.",
      "backend",
    );
  const webGpu = platform.navigator?.gpu ?? (isNode() ? await (dawn ??= loadDawn()) : undefined);
  const adapter = await describeAdapter(webGpu);
  if (webGpu && adapter) return openWebGpu(gpuJs, webGpu, adapter);

  const { GPU } = gpuJs;
  const lack = webGpu
    ? "WebGPU finds no GPU here."
    : isNode()
      ? 'For WebGPU, run "npm install webgpu".'
      : "This browser has no WebGPU.";
  const slow = (where: string): string =>
    `Running the gpu.js kernels on ${where}, which is slower than \`backend\` cpu. ${lack}`;
  const onWebGl2 = openWebGl2(gpuJs);
  if (onWebGl2) return { ...onWebGl2, message: `${slow("WebGL2")} ${NOT_REPEATABLE}` };
  if (GPU.isHeadlessGLSupported) return { gpu: new GPU({ mode: "headlessgl" }), message: slow("headless GL") };
  return { gpu: new GPU({ mode: "cpu" }), message: slow("its fallback, mode cpu") };
}

async function describeAdapter(webGpu?: WebGpu): Promise<{ name: string; isSoftware: boolean } | undefined> {
  const adapter = await webGpu?.requestAdapter().catch(() => null);
  if (!adapter) return undefined;
  const { vendor, architecture, description, isFallbackAdapter = adapter.isFallbackAdapter } = adapter.info ?? {};
  const name = [vendor, architecture, description].filter(Boolean).join(", ") || "unnamed";
  return { name, isSoftware: isFallbackAdapter || SOFTWARE.test(name) };
}

/** gpu.js keeps one device for all its users, so that stays open. */
async function openWebGpu(
  { GPU, WebGPUContext }: GpuJs,
  webGpu: WebGpu,
  { name, isSoftware }: { name: string; isSoftware: boolean },
): Promise<Opened> {
  const [gpu, acquiring] = asNavigatorGpu(
    webGpu,
    () => [new GPU({ mode: "webgpu" }), WebGPUContext.acquire()] as const,
  );
  const context = await acquiring;
  let error: string | undefined;
  const listener = (event: Event): void => {
    error ??= (event as Event & { error: Error }).error.message.split("\n")[0];
  };
  context.device.addEventListener("uncapturederror", listener);
  const caveat = isSoftware ? " This one is in software, and slower than `backend` cpu." : "";
  return {
    gpu,
    message: `Running the gpu.js kernels on WebGPU (${name}). ${NOT_REPEATABLE}${caveat}`,
    fault: () => (context.isLost ? "the device was lost" : error),
    close: () => context.device.removeEventListener("uncapturederror", listener),
  };
}

/** gpu.js looks for WebGPU in `navigator`. Other libraries take that for a sign of a browser, so it is there only briefly. */
function asNavigatorGpu<Result>(gpu: WebGpu, work: () => Result): Result {
  if (platform.navigator?.gpu) return work();
  const before = Object.getOwnPropertyDescriptor(platform, "navigator");
  Object.defineProperty(platform, "navigator", { value: { gpu }, configurable: true });
  try {
    return work();
  } finally {
    if (before) Object.defineProperty(platform, "navigator", before);
    else delete platform.navigator;
  }
}

function openWebGl2({ GPU }: GpuJs): Connection | undefined {
  const canvas = typeof OffscreenCanvas === "undefined" ? undefined : new OffscreenCanvas(1, 1);
  const context = canvas?.getContext("webgl2", { antialias: false });
  if (!context) return undefined;
  // A browser allows 16 contexts, and then takes the oldest away, which may be the page's own.
  const close = (): void => context.getExtension("WEBGL_lose_context")?.loseContext();
  if (!context.getExtension("EXT_color_buffer_float")) return void close();
  const fault = (): string | undefined => {
    if (context.isContextLost()) return "the context was lost";
    return context.getError() === context.OUT_OF_MEMORY ? "it is out of memory" : undefined;
  };
  return { gpu: new GPU({ mode: "webgl2", canvas, context }), fault, close };
}

/** The name is in a variable so that no bundler looks for a package that is only for Node. */
async function loadDawn(name = "webgpu"): Promise<WebGpu | undefined> {
  const loaded = await import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch(() => undefined);
  return loaded?.create([]);
}

async function loadGpuJs(name = "gpu.js"): Promise<GpuJs | undefined> {
  // A page with no bundler cannot follow package.json to "#gpu", but its import map may have the name.
  const loaded = await import("#gpu")
    .catch(() => import(/* webpackIgnore: true */ /* @vite-ignore */ name))
    .catch(() => undefined);
  return [loaded?.default, loaded].find((exports) => exports?.GPU);
}
