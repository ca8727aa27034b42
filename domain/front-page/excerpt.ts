const LENGTH = 200;

/** The start of a text, on one line. */
export function excerptOf(text: string): string {
  const letters = [...text.replace(/\s+/g, " ")];
  if (letters.length <= LENGTH) return letters.join("");
  return `${letters
    .slice(0, LENGTH)
    .join("")
    .replace(/ \S{0,20}$/, "")}…`;
}
