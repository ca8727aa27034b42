// A file of NAME=value lines, however an editor saved it. No message repeats a value, since any may be a secret.
import { parseEnv } from "node:util";
import { diffChars } from "diff";

export interface Variable {
  name: string;
  value: string;
  line: number;
}

export interface LineProblem {
  line: number;
  message: string;
}

/** Such a file begins with a mark or with ASCII. The start alone decides, because PowerShell appends UTF-16 to UTF-8. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

export const textOf = (bytes: Uint8Array): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r*\n|\r/g, "\n");

/** One line, or as many as a quoted value takes. */
const ENTRY =
  /(?<head>[^\S\n]*(?:export[ \t]+)?(?<name>[\w.-]+)[^\S\n]*=[ \t]*)(?<quoted>"[^"]*"|'[^']*'|`[^`]*`)?(?<rest>[^\n]*)\n|[^\n]*\n/gy;

const isRemark = (text: string): boolean => /^\s*(#|$)/.test(text);

interface Reading {
  value: string;
  doubt?: string | undefined;
}

const parsed = (text: string): string => parseEnv(`VALUE=${text}\n`).VALUE ?? "";

function readQuoted(name: string, quoted: string, rest: string): Reading {
  const value = parsed(quoted);
  if (quoted.includes("\n") && name !== "GOOGLE_PRIVATE_KEY") {
    return { value, doubt: "runs on into the lines below. Close its quote on the same line." };
  }
  return { value, doubt: isRemark(rest) ? undefined : "has text after its closing quote, which is ignored." };
}

function readBare(name: string, head: string, rest: string): Reading {
  const value = parsed(rest);
  if (/^["'`]/.test(rest)) return { value, doubt: "has a quote that is never closed, and is read as part of it." };
  if (/^[“”‘’„]/.test(rest))
    return { value, doubt: "has curly quotes, which are read as part of it. Use straight ones." };
  const [uncommented = ""] = rest.split(/\s#/);
  if (!uncommented.includes("#") || (rest.startsWith("#") && !head.endsWith("="))) return { value };
  // A remark in the place of an empty value must not become a key.
  if (name === "ADMIN_SHARED_SECRET" && value) {
    const doubt = 'has a "#", which is read as part of the key. Put the key in quotes, or a space before a comment.';
    return { value: uncommented.trim(), doubt };
  }
  // Stored data depends on this secret, so it keeps the meaning that it has had in every release.
  if (name === "LINK_SECRET") {
    const doubt =
      'is read only up to its "#". If you have links or backups made with it, delete the "#" and what follows. If not, put the whole value in quotes.';
    return { value, doubt };
  }
  return { value, doubt: 'is read only up to its "#". Put the value in quotes, or a space before a comment.' };
}

/** Of two lines for one name, the later counts. */
export function readVariables(text: string): { variables: Variable[]; problems: LineProblem[] } {
  const variables = new Map<string, Variable>();
  const problems: LineProblem[] = [];
  let nextLine = 1;
  for (const { 0: entry, groups: { head = "", name, quoted, rest = "" } = {} } of `${text}\n`.matchAll(ENTRY)) {
    const line = nextLine;
    nextLine += entry.split("\n").length - 1;
    const report = (message: string): void => void problems.push({ line, message });
    if (!name) {
      if (entry.includes("\0")) report("It is in another encoding, and is ignored. Save the whole file as UTF-8.");
      else if (!isRemark(entry)) report("It is not NAME=value, and is ignored.");
      continue;
    }
    const { value, doubt } = quoted ? readQuoted(name, quoted, rest) : readBare(name, head, rest);
    if (doubt) report(`${shown(name)} ${doubt}`);
    if (value.includes("\uFFFD")) report(`${shown(name)} has characters that cannot be read as UTF-8.`);
    const earlier = variables.get(name);
    if (earlier?.value && earlier.value !== value) report(`${shown(name)} replaces the value on line ${earlier.line}.`);
    variables.set(name, { name, value, line });
  }
  return { variables: [...variables.values()], problems };
}

/** What stands before an "=" may be a piece of a key. */
const shown = (name: string): string => (/^(PORT|[A-Z]+(_[A-Z]+)+)$/.test(name) ? name : "The variable");

/** The letters to add and to remove. Removing counts double, as names are more often shortened than lengthened. */
function distance(typed: string, known: string): number {
  const changes = diffChars(typed, known, { ignoreCase: true });
  return changes.reduce((sum, { added, removed, count }) => sum + count * (Number(added) + 2 * Number(removed)), 0);
}

/** Says that a name is not among the known ones, and which of them it is nearest to, if any is near. */
export function unknownName(name: string, known: readonly string[]): string {
  const [nearest] = known
    .map((each) => ({ each, share: distance(name, each) / (name.length + each.length) }))
    .filter(({ share }) => share <= 0.4)
    .sort((a, b) => a.share - b.share);
  return `${shown(name)} is no setting. ${nearest ? `Did you mean ${nearest.each}?` : "See .dev.vars.example."}`;
}
