// Every message is a letter. Only its text is stored; html.ts draws the HTML from that, so the two always agree.
import type { Branding } from "../catalog/settings.ts";

/** A row without a value is left out. A value may have several lines. */
export type Details = [label: string, value: string | null | undefined][];

export interface Letter {
  subject: string;
  /** One line each. */
  paragraphs: string[];
  details?: Details;
  action?: { label: string; link: string } | null;
}

export interface Wording {
  subject: string;
  text: string;
}

export const BLOCK_BREAK = "\n\n";
export const SIGNATURE_MARK = "-- \n";
/** Begins the further lines of a value, so that no user's text can start a block or a row. */
export const CONTINUATION = "\n  ";

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, " ");

export function layOut(
  { subject, paragraphs, details = [], action }: Letter,
  { name, contact }: Pick<Branding, "name" | "contact">,
): Wording {
  const rows = details.flatMap(([label, value]) =>
    value ? `${oneLine(label)}: ${value.replace(/\r\n?|\n/g, CONTINUATION)}` : [],
  );
  const signature = [name, contact].filter(Boolean).join("\n");
  const blocks = [
    ...paragraphs.map(oneLine),
    rows.join("\n"),
    action && `${action.label}:\n${action.link}`,
    signature && SIGNATURE_MARK + signature,
  ];
  return { subject: oneLine(subject), text: blocks.filter(Boolean).join(BLOCK_BREAK) };
}
