import { deflateSync, gzipSync } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const EIGHT_BIT_RGB = Buffer.from([8, 2, 0, 0, 0]);

function whole(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  // Early Node 20 has no zlib.crc32, but gzip ends with the same checksum.
  const gzipped = gzipSync(body, { level: 0 });
  return Buffer.concat([whole(data.length), body, whole(gzipped.readUInt32LE(gzipped.length - 8))]);
}

/** `pixels` has red, green and blue, row by row. */
export function pngOf(width: number, height: number, pixels: Uint8ClampedArray): Buffer {
  // Each row starts with its filter, of which 0 is none.
  const rows = Buffer.alloc(height * (1 + width * 3));
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * width * 3, (y + 1) * width * 3), y * (1 + width * 3) + 1);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", Buffer.concat([whole(width), whole(height), EIGHT_BIT_RGB])),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
