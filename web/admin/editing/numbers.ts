/** Digits of any width; null for nothing, NaN for anything else. */
export function readWhole(typed: string): number | null {
  const digits = typed.normalize("NFKC").trim();
  if (digits === "") return null;
  return /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
}

/** The paths of the numbers that could not be read. JSON would carry them as null, which means "use the default". */
export function unreadNumbers(value: unknown, path: string[] = []): string[] {
  if (Number.isNaN(value)) return [path.join("/")];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => unreadNumbers(item, [...path, key]));
}
