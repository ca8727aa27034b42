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
  /** The paragraph that the business added. It may have several lines. */
  ownWords?: string | undefined;
}

export interface Wording {
  subject: string;
  text: string;
}

/** Stands for the manage link in a stored message. No input may hold a control character, so no text can forge it. */
export const LINK_PLACEHOLDER = "\u0001manage-link\u0001";
/** Between the time of a visit's part and what it is. */
export const PART_SEPARATOR = " · ";

const BLOCK_BREAK = "\n\n";
const SIGNATURE_MARK = "-- \n";
/** Begins the further lines of a value, so that no user's text can start a block or a row. */
const CONTINUATION = "\n  ";
/** Begins every line of the business's paragraph, so that none passes for a row, a button or the signature. */
const OWN_MARK = "| ";
const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

const oneLine = (text: string): string => text.replace(/\s*[\r\n\u2028\u2029]\s*/g, " ");

export const rowsTextOf = (details: Details): string =>
  details
    .flatMap(([label, value]) => (value ? `${oneLine(label)}: ${value.replace(LINE_BREAK, CONTINUATION)}` : []))
    .join("\n");

export function layOut(
  { subject, paragraphs, details = [], action, ownWords }: Letter,
  { name, contact }: Pick<Branding, "name" | "contact">,
): Wording {
  const signature = [name, contact].filter(Boolean).join("\n");
  const blocks = [
    ...paragraphs.map(oneLine),
    rowsTextOf(details),
    ownWords && OWN_MARK + ownWords.replace(LINE_BREAK, `\n${OWN_MARK}`),
    action && `${action.label}:\n${action.link}`,
    signature && SIGNATURE_MARK + signature,
  ];
  return { subject: oneLine(subject), text: blocks.filter(Boolean).join(BLOCK_BREAK) };
}

export interface Row {
  label: string;
  value: string;
}

interface ReadLetter extends Pick<Letter, "paragraphs" | "action" | "ownWords"> {
  rows: Row[];
  signature?: string;
}

function rowOf(line: string): Row {
  const at = line.indexOf(": ");
  return { label: line.slice(0, at), value: line.slice(at + 2).replaceAll(CONTINUATION, "\n") };
}

/** What `layOut` wrote, in its parts again. The first block is a greeting, which may begin with any name. */
export function readLetter(text: string): ReadLetter {
  const letter: ReadLetter = { paragraphs: [], rows: [] };
  for (const [index, block] of text.split(BLOCK_BREAK).entries()) {
    const [, label, link] = /^((?:(?!: ).)+):\n(.+)$/.exec(block) ?? [];
    if (index > 0 && block.startsWith(OWN_MARK))
      letter.ownWords = block.slice(OWN_MARK.length).replaceAll(`\n${OWN_MARK}`, "\n");
    else if (!block.includes("\n")) letter.paragraphs.push(block);
    else if (block.startsWith(SIGNATURE_MARK)) letter.signature = block.slice(SIGNATURE_MARK.length);
    else if (label && link) letter.action = { label, link };
    else letter.rows.push(...block.split(/\n(?! )/).map(rowOf));
  }
  return letter;
}
