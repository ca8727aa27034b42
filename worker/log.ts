export type LogFields = Record<string, string | number | boolean | null>;

export type Log = (event: string, fields?: LogFields) => void;

/** One JSON line. Callers pass references and counts, never personal data, URLs or secrets. */
export const log: Log = (event, fields) => console.log(JSON.stringify({ event, ...fields }));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
