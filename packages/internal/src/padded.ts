/** To four channels. A missing colour is 0, and a missing alpha is opaque. */
export function padded(values: Uint8Array | Uint16Array, channels: number): Uint8Array | Uint16Array {
  if (channels === 4) return values;
  const result = new (values instanceof Uint8Array ? Uint8Array : Uint16Array)((4 * values.length) / channels);
  for (let from = 0, to = 0; to < result.length; to += 4) {
    for (let channel = 0; channel < channels; channel++) result[to + channel] = values[from++];
    result[to + 3] = 65535;
  }
  return result;
}
