import { env } from "cloudflare:workers";
import { asStaff, bodyOf, call } from "../../testing/client.ts";

let count = 0;

/** Bytes that start as a JPEG does, and differ each time. */
export function pictureOf(size = 64) {
  const bytes = new Uint8Array(size);
  bytes.set([0xff, 0xd8, 0xff, 0xe0, ++count % 256, count >> 8]);
  return bytes;
}

export const tryUpload = (raw) =>
  call("POST", "/api/admin/pictures", { raw, headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` } });

export const upload = async (bytes = pictureOf()) => bodyOf(await tryUpload(bytes)).picture;

export const trySaving = (settings) => asStaff("PUT", "/front-page", settings);

export const save = async (settings) => bodyOf(await trySaving(settings)).frontPage;

export const shown = async () => bodyOf(await call("GET", "/api/front-page")).frontPage;
