// Makes whatever the browser can read into a small picture. Drawing it anew also drops a photo's place and camera data.
import { FRONT_PAGE_LIMITS } from "../../../domain/front-page/limits.ts";

interface Format {
  type: string;
  quality?: number;
}

export interface Shape {
  /** Of the longer side, in pixels. */
  longest: number;
  /** A narrower picture looks blurred. */
  leastWidth: number;
  isSquare: boolean;
  mostKb: number;
  /** In the order in which they are tried. JPEG would turn what is see-through black. */
  formats: Record<"opaque" | "seeThrough", Format[]>;
}

const lossy = (type: string): Format[] => [0.84, 0.7].map((quality) => ({ type, quality }));
const PNG = { type: "image/png" };

/** A browser that cannot write WebP writes PNG. */
const PHOTO = {
  mostKb: FRONT_PAGE_LIMITS.pictureKb,
  formats: { opaque: lossy("image/jpeg"), seeThrough: lossy("image/webp") },
};

export const SHAPES = {
  band: { ...PHOTO, longest: 1920, leastWidth: 700, isSquare: false },
  portrait: { ...PHOTO, longest: 288, leastWidth: 120, isSquare: true },
  /** Every guest's page loads it, and mail shows no WebP. Its size is three times the widest that mail draws. */
  logo: {
    longest: 660,
    leastWidth: 0,
    isSquare: false,
    mostKb: 100,
    formats: { opaque: [PNG, ...lossy("image/jpeg")], seeThrough: [PNG] },
  },
} satisfies Record<string, Shape>;

/** More than a camera's largest photo, and little enough for a phone to decode. */
export const LARGEST_FILE_MB = 50;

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

async function encode(source: ImageBitmap, { isSquare, longest: most, mostKb, formats }: Shape): Promise<Blob | null> {
  for (let longest = Math.min(most, Math.max(source.width, source.height)); longest >= 1; longest *= SHRINK) {
    const context = draw(source, isSquare, longest);
    if (!context) return null;
    for (const { type, quality } of isSeeThrough(context) ? formats.seeThrough : formats.opaque) {
      const blob = await new Promise<Blob | null>((done) => context.canvas.toBlob(done, type, quality));
      if (!blob || blob.size <= mostKb * 1024) return blob;
    }
  }
  return null;
}

interface Scaled {
  blob: Blob;
  isSmall: boolean;
  /** Width by height. */
  aspect: number;
}

/** Upright, as the camera meant it, and never enlarged. Null where the browser cannot read the file. */
export async function scaled(file: Blob, shape: Shape): Promise<Scaled | null> {
  const source = await createImageBitmap(file).catch(() => null);
  if (!source) return null;
  const { width, height } = source;
  const isSmall = (shape.isSquare ? Math.min(width, height) : width) < shape.leastWidth;
  const blob = await encode(source, shape).finally(() => source.close());
  return blob && { blob, isSmall, aspect: shape.isSquare ? 1 : width / height };
}
