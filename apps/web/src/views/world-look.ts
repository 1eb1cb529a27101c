// How the kinds of object in a world are drawn.

const BY_NAME: [RegExp, string][] = [
  [/tree|pine|oak/i, "#1f6b41"],
  [/bush|shrub/i, "#c9741a"],
  [/grass|reed|birch/i, "#79a546"],
  [/rock|stone/i, "#757b87"],
  [/flower/i, "#d6488d"],
];
const OTHERS = ["#2a63c9", "#8a4fbf", "#b8352f", "#0f8f96", "#8a6a2f"];
const TINTS = ["yellow", "red", "black", "white", "blue", "cyan", "magenta"];
export const GROUND = "#eef0d8";

export function coloursOf(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, index) => {
    const fitting = BY_NAME.find(([pattern, colour]) => pattern.test(name) && !taken.has(colour))?.[1];
    const colour = fitting ?? OTHERS.find((other) => !taken.has(other)) ?? OTHERS[index % OTHERS.length];
    taken.add(colour);
    return colour;
  });
}

/** A kind's first species has its colour, and the others are tints of that. */
export function tintOf(colour: string, nth: number): string {
  return nth ? `color-mix(in srgb, ${colour}, ${TINTS[(nth - 1) % TINTS.length]} 45%)` : colour;
}

export function fillDisc(context: CanvasPath & CanvasDrawPath, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

export function radiusOf({ spacing, clearance }: { spacing: number | number[]; clearance?: number }): number {
  const least = Math.min(...[spacing].flat());
  return clearance ? Math.min(0.95 * clearance, 0.5 * least) : 0.24 * least;
}
