import type { Image } from "@bluenoise/core";

type Child = Node | string | false | undefined;

/** Text goes in as text, never as markup. Names with a hyphen, and `role`, are attributes. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Record<string, unknown> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, String(value));
    else Object.assign(made, { [name]: value });
  }
  return made;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function button(text: string, onclick: () => void, properties: Record<string, unknown> = {}): HTMLButtonElement {
  return element("button", { type: "button", onclick, ...properties }, text);
}

export function selectOf(
  choices: readonly string[],
  value: string,
  properties: Record<string, unknown>,
): HTMLSelectElement {
  const options = choices.map((choice) => element("option", { value: choice }, choice || "automatic"));
  return element("select", { ...properties, value }, ...options);
}

/** An image of any channels and depth, pixel for pixel. Only for looking at: data never passes through a canvas. */
function canvasOf({ width, height, channels, data }: Image, label: string): HTMLCanvasElement {
  const canvas = element("canvas", { width, height, role: "img", "aria-label": label });
  const pixels = new ImageData(width, height);
  const shift = data.BYTES_PER_ELEMENT === 2 ? 8 : 0;
  const step = channels < 3 ? 0 : 1;
  for (let from = 0, to = 0; from < data.length; from += channels, to += 4) {
    for (let colour = 0; colour < 3; colour++) pixels.data[to + colour] = data[from + colour * step] >> shift;
    pixels.data[to + 3] = channels % 2 ? 255 : data[from + channels - 1] >> shift;
  }
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return canvas;
}

export function figureOf(image: Image, caption: string): HTMLElement {
  return element("figure", {}, canvasOf(image, caption), element("figcaption", {}, caption));
}

/** `initialDensity` and `void-and-cluster` as words. */
export function inWords(name: string): string {
  return name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replaceAll("-", " ")
    .replace(/^./, (first) => first.toUpperCase());
}

/** Messages put the names of options in backticks. */
export function withLabels(message: string): string {
  return message.replace(/`(\w+)`/g, (_, name: string) => inWords(name));
}
