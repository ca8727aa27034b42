import type { JSX } from "preact";
import type { Block } from "../../../../domain/diary/routes.ts";
import type { Column } from "../columns.ts";
import { inRows, ROW_MS } from "../layout.ts";
import type { Visits } from "../visits.ts";

interface Props {
  /** Each with its line in the grid, counted from 1. */
  columns: { column: Column; line: number }[];
  visits: Visits;
}

/** A line wherever a visit goes straight on in another column. Its blocks say the same in words. */
export function VisitLinks({ columns, visits }: Props): JSX.Element {
  const having = ({ key }: Block): Props["columns"] =>
    columns.filter(({ column }) => column.day.blocks.some((each) => each.key === key));
  const links = [...visits.values()].flatMap((parts) =>
    parts.flatMap((next, index) => {
      const last = parts[index - 1];
      if (last?.toMs !== next.fromMs) return [];
      const [[from], [to]] = [having(last), having(next)];
      if (!from || !to || from === to || from.column.day.date !== to.column.day.date) return [];
      const { frame } = to.column;
      // The columns' heads have the first row.
      const row = 2 + (inRows(next, frame).fromMs - frame.fromMs) / ROW_MS;
      const gridArea = [row, Math.min(from.line, to.line), row + 1, Math.max(from.line, to.line) + 1].join(" / ");
      return <div key={next.key} class="diary-link" style={{ gridArea }} />;
    }),
  );
  return <>{links}</>;
}
