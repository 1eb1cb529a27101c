import type { Image } from "@bluenoise/core";

const [WIDTH, HEIGHT] = [450, 360];
const BALLS = [
  { x: 170, y: 190, radius: 115, colour: [235, 130, 60] },
  { x: 360, y: 240, radius: 65, colour: [70, 150, 235] },
];

/** Two lit balls under a pale sky: smooth gradients, which are what show banding. */
export function sampleImage(): Image {
  const shade = (x: number, y: number, channel: number): number => {
    let ground = 255 - [70, 45, 15][channel] * (1 - y / HEIGHT) ** 2;
    for (const ball of BALLS) {
      const [u, v] = [(x - ball.x) / ball.radius, (y - ball.y) / ball.radius];
      const lit = Math.max(0, -0.45 * u - 0.6 * v + 0.66 * Math.sqrt(1 - u * u - v * v));
      if (u * u + v * v < 1) return ball.colour[channel] * (0.25 + 0.75 * lit) + 170 * lit ** 30;
      ground *= 1 - 0.7 * Math.exp(-2 * (u - 0.3) ** 2 - 30 * (v - 0.95) ** 2);
    }
    return ground;
  };
  const data = new Uint8ClampedArray(3 * WIDTH * HEIGHT).map((_, i) =>
    shade(Math.floor(i / 3) % WIDTH, Math.floor(i / 3 / WIDTH), i % 3),
  );
  return { width: WIDTH, height: HEIGHT, channels: 3, data };
}
