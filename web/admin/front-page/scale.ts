// Makes whatever the browser can read into a small picture. Drawing it anew also drops a photo's place and camera data.
import { FRONT_PAGE_LIMITS } from "../../../domain/front-page/limits.ts";

export interface Shape {
  /** Of the longer side, in pixels. */
  longest: number;
  /** A narrower picture looks blurred. */
  leastWidth: number;
  isSquare: boolean;
}

export const SHAPES = {
  band: { longest: 1920, leastWidth: 700, isSquare: false },
  portrait: { longest: 288, leastWidth: 120, isSquare: true },
} satisfies Record<string, Shape>;

const QUALITIES = [0.84, 0.7];
const SHRINK = 0.8;

function draw(source: ImageBitmap, isSquare: boolean, longest: number): CanvasRenderingContext2D | null {
  const side = Math.min(source.width, source.height);
  const [width, height] = isSquare ? [side, side] : [source.width, source.height];
  const scale = Math.min(1, longest / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(width * scale));
  canvas.height = Math.max(1, Math.round(height * scale));
  const context = canvas.getContext("2d");
  if (!context) return null;
  context.imageSmoothingQuality = "high";
  // In an upright photo the face is above the middle.
  const [left, top] = [(source.width - width) / 2, (source.height - height) / 4];
  context.drawImage(source, left, top, width, height, 0, 0, canvas.width, canvas.height);
  return context;
}

function isSeeThrough(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  for (let alpha = 3; alpha < data.length; alpha += 4) if ((data[alpha] ?? 255) < 250) return true;
  return false;
}

async function encode(source: ImageBitmap, { isSquare, longest: most }: Shape): Promise<Blob | null> {
  for (let longest = Math.min(most, Math.max(source.width, source.height)); longest >= 1; longest *= SHRINK) {
    const context = draw(source, isSquare, longest);
    if (!context) return null;
    // JPEG would turn what is see-through black. A browser that cannot write WebP writes PNG.
    const type = isSeeThrough(context) ? "image/webp" : "image/jpeg";
    for (const quality of QUALITIES) {
      const blob = await new Promise<Blob | null>((done) => context.canvas.toBlob(done, type, quality));
      if (!blob || blob.size <= FRONT_PAGE_LIMITS.pictureKb * 1024) return blob;
    }
  }
  return null;
}

/** Upright, as the camera meant it, and never enlarged. Null where the browser cannot read the file. */
export async function scaled(file: Blob, shape: Shape): Promise<{ blob: Blob; isSmall: boolean } | null> {
  const source = await createImageBitmap(file).catch(() => null);
  if (!source) return null;
  const isSmall = (shape.isSquare ? Math.min(source.width, source.height) : source.width) < shape.leastWidth;
  const blob = await encode(source, shape).finally(() => source.close());
  return blob && { blob, isSmall };
}
