export type LogFields = Record<string, string | number | boolean | null>;

export type Log = (event: string, fields?: LogFields) => void;

const HIDDEN = "…";
const LONGEST_ERROR = 500;

/** Quotations (from the first mark to the last, as they nest), URLs, e-mail addresses, keys and phone numbers. */
const TELLING = [
  /["{“「].*["}”」]|["{“「].*/gs,
  /(?<!\w)['`].*['`]/gs,
  /\S*(:\/\/|@|%40|=)\S*/g,
  /[\w+/-]{28,}/g,
  /\+?\d[\d ().-]{5,}\d/g,
];

/** The text of an error is written by others, and may repeat whatever it was given. */
const scrubbed = (message: string): string =>
  TELLING.reduce((text, pattern) => text.replace(pattern, HIDDEN), message.slice(0, 4 * LONGEST_ERROR)).slice(
    0,
    LONGEST_ERROR,
  );

/** A name has no shape to know it by, so a caller that knows what is private takes it out itself. */
export const without = (message: string, secrets: string[]): string =>
  secrets.toSorted((a, b) => b.length - a.length).reduce((text, secret) => text.replaceAll(secret, HIDDEN), message);

/** One JSON line. Callers pass references and counts, never personal data, URLs or secrets; `error` is scrubbed. */
export const log: Log = (event, fields) => {
  const error = typeof fields?.error === "string" ? scrubbed(fields.error) : fields?.error;
  console.log(JSON.stringify({ event, ...fields, error }));
};

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
