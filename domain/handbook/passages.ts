import type { Wording } from "./manual.ts";
import type { TextField } from "./vocabulary.ts";

/** One piece of a manual's text, and where it stands. */
export interface Passage<Field = TextField> {
  field: Field;
  /** Counted from 1. */
  step: number | null;
  text: string;
}

/** A manual as plain text in reading order, which is what search and comparison work on. */
export function passagesOf(wording: Wording, plain: (markdown: string) => string[]): Passage[] {
  const passages: Passage[] = [];
  const add = (field: TextField, texts: (string | undefined)[], step: number | null = null): void => {
    for (const text of texts) if (text) passages.push({ field, step, text });
  };
  const addMarkdown = (field: TextField, texts: (string | undefined)[], step?: number): void =>
    add(
      field,
      texts.flatMap((text) => (text ? plain(text) : [])),
      step,
    );

  add("title", [wording.title]);
  add("summary", [wording.summary]);
  add("tags", wording.tags);
  add("audience", [wording.audience]);
  addMarkdown("cautions", wording.cautions);
  addMarkdown("prerequisites", wording.prerequisites);
  addMarkdown("tools", wording.tools);
  add(
    "materials",
    wording.materials.map(({ name, quantity }) => (quantity ? `${name}: ${quantity}` : name)),
  );
  add("yieldText", [wording.yieldText]);
  addMarkdown("preparation", wording.preparation);
  for (const [index, step] of wording.steps.entries()) {
    add("stepTitle", [step.title], index + 1);
    for (const field of ["instruction", "caution", "check", "note"] as const)
      addMarkdown(field, [step[field]], index + 1);
  }
  for (const { problem, remedy } of wording.troubleshooting) {
    add("problem", [problem]);
    addMarkdown("remedy", [remedy]);
  }
  addMarkdown("body", [wording.body]);
  return passages;
}
