// Flat shapes, painted over each other.
import { pngOf } from "./png.ts";

/** For a column of the picture, from where to where the shape covers it. */
export type Shape = (x: number) => [top: number, bottom: number];

export type Layer = [colour: string, shape: Shape];

export const everything: Shape = () => [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];

export const oval =
  (centreX: number, centreY: number, radiusX: number, radiusY = radiusX): Shape =>
  (x) => {
    const half = radiusY * Math.sqrt(Math.max(0, 1 - ((x - centreX) / radiusX) ** 2));
    return [centreY - half, centreY + half];
  };

/** Each column is measured in this many places, which smooths the edges. */
const SAMPLES = [0.125, 0.375, 0.625, 0.875];

export function paint(width: number, height: number, layers: Layer[]): Buffer {
  const pixels = new Uint8ClampedArray(width * height * 3);
  for (const [colour, shape] of layers) {
    const channels = Buffer.from(colour.slice(1), "hex");
    for (let x = 0; x < width; x++) {
      const spans = SAMPLES.map((offset) => shape(x + offset));
      const first = Math.max(0, Math.floor(Math.min(...spans.map(([top]) => top))));
      const end = Math.min(height, Math.max(...spans.map(([, bottom]) => bottom)));
      for (let y = first; y < end; y++) {
        let cover = 0;
        for (const span of spans) cover += Math.max(0, Math.min(y + 1, span[1]) - Math.max(y, span[0])) / spans.length;
        for (let channel = 0, at = (y * width + x) * 3; channel < 3; channel++, at++)
          pixels[at] = (pixels[at] ?? 0) * (1 - cover) + (channels[channel] ?? 0) * cover;
      }
    }
  }
  return pngOf(width, height, pixels);
}
