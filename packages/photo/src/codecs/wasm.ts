const compiled = new Map<string, Promise<WebAssembly.Module>>();

/** The build embeds a codec's WebAssembly as base64. */
export function compile(base64: string): Promise<WebAssembly.Module> {
  if (!compiled.has(base64)) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
    compiled.set(base64, WebAssembly.compile(bytes));
  }
  return compiled.get(base64) as Promise<WebAssembly.Module>;
}

/** For a new instance, whose memory goes when the picture is done, and which a damaged file cannot spoil for the next. */
export async function settingsFor(
  base64: string,
  print: (line: string) => void = () => {},
): Promise<EmscriptenSettings> {
  const module = await compile(base64);
  return {
    print,
    printErr: print,
    instantiateWasm(imports, done) {
      void WebAssembly.instantiate(module, imports).then(done);
      return {};
    },
  };
}
