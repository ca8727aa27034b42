// From a file's bytes to its checked values. Encoding, line ends and trailing spaces make no difference.
import type { z } from "zod";
import { isRefusal, type Reason, type ReasonValues } from "../core/refusal.ts";
import { decode } from "../sheets/decode.ts";
import { type Broken, isBroken } from "./finding.ts";
import { type Read, readYaml } from "./read-yaml.ts";
import { HANDBOOK_LIMITS } from "./vocabulary.ts";

export interface SourceFile {
  /** From the manuals' folder, with forward slashes. */
  path: string;
  bytes: Uint8Array;
}

const FRONTMATTER = /^(\n*---\n[\s\S]*?)(?<=\n)(?:---|\.\.\.)(?:\n|$)/;

const broken = (path: string, line: number, reason: Reason, values?: ReasonValues): Broken => ({
  problems: [{ path, line, reason, values }],
});

const lineOf = (text: string, offset: number): number => text.slice(0, Math.max(0, offset)).split("\n").length;

function textOf({ path, bytes }: SourceFile): { text: string } | Broken {
  const { fileBytes, path: pathLimit } = HANDBOOK_LIMITS;
  if (path.length > pathLimit) return broken(path, 1, "manual_path_too_long", { limit: pathLimit });
  if (bytes.length > fileBytes) return broken(path, 1, "manual_too_large", { limit: fileBytes / 1024 });
  if (bytes.length === 0) return { text: "" };
  const decoded = decode(bytes);
  if (isRefusal(decoded)) {
    const lossy = new TextDecoder().decode(bytes);
    return broken(path, lineOf(lossy, lossy.search(/[\uFFFD\0]/)), "manual_encoding");
  }
  const lines = decoded.text.normalize().split(/\r*\n|\r/);
  const text = lines.map((line) => line.trimEnd()).join("\n");
  const control = text.search(/[^\P{Cc}\t\n]/u);
  if (control >= 0) return broken(path, lineOf(text, control), "manual_control_character");
  const conflict = text.search(/^<{7} /m);
  return conflict >= 0 ? broken(path, lineOf(text, conflict), "manual_merge_conflict") : { text };
}

export function readYamlFile<Value>(schema: z.ZodType<Value>, file: SourceFile): Read<Value> | Broken {
  const read = textOf(file);
  return isBroken(read) ? read : readYaml(schema, file.path, read.text);
}

export function readMarkdownFile<Value>(
  schema: z.ZodType<Value>,
  file: SourceFile,
): Read<Value & { body: string }> | Broken {
  const read = textOf(file);
  if (isBroken(read)) return read;
  // The opening line is YAML too, and with it the lines keep their numbers.
  const [whole, yaml] = FRONTMATTER.exec(read.text) ?? [];
  if (!whole || !yaml) {
    return broken(file.path, 1, /^\n*---(\n|$)/.test(read.text) ? "frontmatter_unclosed" : "frontmatter_missing");
  }
  const head = readYaml(schema, file.path, yaml);
  const body = read.text.slice(whole.length).replace(/^\n+/, "").trimEnd();
  return isBroken(head) ? head : { ...head, value: { ...head.value, body } };
}
