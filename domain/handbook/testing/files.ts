import { stringify } from "yaml";
import type { SourceFile } from "../read-file.ts";

export const fileOf = (path: string, text: string): SourceFile => ({ path, bytes: new TextEncoder().encode(text) });

/** A sound manual for staff, but for `keys`. A key that is undefined is left out. */
export function manualText(slug: string, keys: Record<string, unknown> = {}, body = ""): string {
  const usual = {
    slug,
    title: `Title of ${slug}`,
    summary: "A sample.",
    manualType: "procedure",
    section: "desk",
    visibility: "staff",
    version: "1",
    updatedAt: "2038-06-15",
    steps: ["Begin."],
  };
  return `---\n${stringify({ ...usual, ...keys })}---\n${body}`;
}

export const manualFile = (slug: string, keys?: Record<string, unknown>, body?: string): SourceFile =>
  fileOf(`${slug}.md`, manualText(slug, keys, body));

export const outlineFile = (outline: object): SourceFile => fileOf("handbook.yaml", stringify(outline));
