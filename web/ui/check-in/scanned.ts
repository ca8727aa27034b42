import { readReference } from "../../../domain/core/reference.ts";

/** The reference in what was typed, scanned or pasted. A manage link's token is left behind. */
export const referenceIn = (text: string): string | null =>
  readReference(/\/manage\/([^/?#]+)/i.exec(text)?.[1] ?? text);
