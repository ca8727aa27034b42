import { hexOf, logoTypeOf } from "../../domain/branding/logo.ts";
import { API_HEADERS, FOREVER } from "../platform/http/headers.ts";

const HASH_BYTES = 12;

/** A picture is served under this, so that its address changes with its contents. */
export const hashOfPicture = async (bytes: Uint8Array): Promise<string> =>
  hexOf(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, HASH_BYTES));

/** The type is told from the bytes again, since a restored backup does not pass through the route that checks it. */
export function pictureResponse(bytes: Uint8Array | null): Response | null {
  const type = bytes && logoTypeOf(bytes);
  if (!type) return null;
  return new Response(bytes, { headers: { ...API_HEADERS, "content-type": type, "cache-control": FOREVER } });
}
