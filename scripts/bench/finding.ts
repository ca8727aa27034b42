/** One line of the table. */
export interface Finding {
  /** Its name in the JSON. */
  key: string;
  work: string;
  result: string;
  target: string;
  isMet: boolean;
  figures: Record<string, number | number[]>;
}

export const shown = (value: number, digits = 0): string =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const MOST_GROWTH = 1.5;

/** For a cost that should not grow with the amount of data. */
export function growthFinding(key: string, work: string, smallMs: number, largeMs: number): Finding {
  const ratio = largeMs / smallMs;
  const result = `${shown(largeMs, 2)} against ${shown(smallMs, 2)} ms of CPU: ${shown(ratio, 2)}×`;
  return {
    key,
    work,
    result,
    target: `at most ${MOST_GROWTH}×`,
    isMet: ratio <= MOST_GROWTH,
    figures: { smallMs, largeMs, ratio },
  };
}

/** Markdown, so that it can be pasted into docs/maintainer/performance.md. */
export function tableOf(findings: readonly Finding[]): string {
  const rows = findings.map(({ work, result, target, isMet }) => [work, result, target, isMet ? "met" : "**missed**"]);
  const head = ["work", "result", "target", "verdict"];
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}
