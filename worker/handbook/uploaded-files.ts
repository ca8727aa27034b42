import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { SourceFile } from "../../domain/handbook/read-file.ts";
import { HANDBOOK_LIMITS } from "../../domain/handbook/vocabulary.ts";
import { readBytes } from "../platform/http/body.ts";

const NOT_FILES = refuse("malformed_request", "not_files");

/** Each part is a file, named by its path in the folder. */
export async function uploadedFiles(request: Request): Promise<SourceFile[] | Refusal> {
  const bytes = await readBytes(request, HANDBOOK_LIMITS.uploadBytes);
  if (isRefusal(bytes)) return bytes;
  const type = request.headers.get("content-type") ?? "";
  if (!/^multipart\/form-data\b/i.test(type)) return NOT_FILES;
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData().catch(() => null);
  const files = new Map<string, Uint8Array>();
  for (const [path, part] of form ?? []) {
    if (typeof part === "string" || files.has(path)) return NOT_FILES;
    files.set(path, await part.bytes());
  }
  // With no file at all, a mistake is likelier than a wish to remove every manual.
  return files.size > 0 ? [...files].map(([path, bytes]) => ({ path, bytes })) : NOT_FILES;
}
