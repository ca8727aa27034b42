import { LIMITS } from "../../../domain/core/limits.ts";
import { isRefusal, type Refusal, refuse } from "../../../domain/core/refusal.ts";

/** An oversized body is read on and thrown away up to here, or its sender would get a reset instead of the answer. */
const DISCARD_BYTES = 32 * 1024 * 1024;

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: false });

export async function readBytes(request: Request, limitBytes: number): Promise<Uint8Array | Refusal> {
  const declared = request.headers.get("content-length");
  if (declared !== null && Number(declared) <= limitBytes) return new Uint8Array(await request.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.byteLength;
    if (size <= limitBytes) chunks.push(chunk);
    else if (size > limitBytes + DISCARD_BYTES) break;
  }
  if (size > limitBytes) return refuse("too_large", "body_too_large", { values: { limit: limitBytes / 1024 } });
  return new Blob(chunks).bytes();
}

export const NOT_JSON = refuse("malformed_request", "not_json");

export interface JsonBody {
  text: string;
  /** Undefined where there is no body. */
  value: unknown;
}

export async function readJson(request: Request): Promise<JsonBody | Refusal> {
  const bytes = await readBytes(request, LIMITS.bodyBytes);
  if (isRefusal(bytes)) return bytes;
  try {
    const text = utf8.decode(bytes);
    return { text, value: bytes.length === 0 ? undefined : JSON.parse(text) };
  } catch {
    return NOT_JSON;
  }
}
