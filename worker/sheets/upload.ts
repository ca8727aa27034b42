// A file comes as the request's bytes, or in a form beside a mapping that would be too long for a URL.
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { parse } from "../../domain/core/routes/parse.ts";
import { SHEET_LIMITS } from "../../domain/sheets/limits.ts";
import { type FileOptions, type Mapping, mappingSchema, type ReadOptions } from "../../domain/sheets/options.ts";
import { readBytes } from "../platform/http/body.ts";
import { listMembers } from "../team/members.ts";

export interface Upload {
  bytes: Uint8Array;
  mapping?: Mapping;
}

const TOO_LARGE = refuse("too_large", "sheet_too_large", { values: { limit: SHEET_LIMITS.megabytes } });
const BAD_FORM = refuse("invalid_input", "sheet_bad_form", { values: { limit: SHEET_LIMITS.mappingBytes / 1024 } });

async function readForm(bytes: Uint8Array, type: string): Promise<Upload | Refusal> {
  const form = await new Response(bytes, { headers: { "content-type": type } }).formData();
  const [file, given] = [form.get("file"), form.get("mapping") ?? "{}"];
  const text = new Blob([given]);
  if (!(file instanceof File) || text.size > SHEET_LIMITS.mappingBytes) return BAD_FORM;
  if (file.size > SHEET_LIMITS.bytes) return TOO_LARGE;
  const mapping = parse(mappingSchema, JSON.parse(await text.text()));
  if (!isRefusal(mapping)) return { bytes: await file.bytes(), mapping: mapping.value };
  return { ...mapping, problems: mapping.problems.map((each) => ({ ...each, field: `mapping/${each.field}` })) };
}

export async function readUpload(request: Request): Promise<Upload | Refusal> {
  const type = request.headers.get("content-type") ?? "";
  const isForm = /^multipart\/form-data/i.test(type);
  const bytes = await readBytes(request, SHEET_LIMITS.bytes + (isForm ? 2 * SHEET_LIMITS.mappingBytes : 0));
  if (isRefusal(bytes)) return TOO_LARGE;
  return isForm ? readForm(bytes, type).catch(() => BAD_FORM) : { bytes };
}

export async function readOptionsOf(db: D1Database, { mapping }: Upload, options: FileOptions): Promise<ReadOptions> {
  const teamAddresses = (await listMembers(db)).map(({ email }) => email);
  return { ...options, mapping, nowMs: Date.now(), teamAddresses };
}
