import type { ComponentChildren, JSX } from "preact";
import { formatReference } from "../../../../domain/core/reference.ts";
import { common } from "../../../language/strings.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import "./RecordTable.css";

/** A cell's main line, and the smaller one that goes with it. */
type Lines = [main: string | null, small: string | null];

export interface RecordRow {
  href: string;
  who: Lines;
  /** Under the name. */
  alerts?: ComponentChildren;
  when: Lines;
  what: Lines;
  badge: ComponentChildren;
  reference: string;
  /** Under the reference. */
  since?: string;
}

function Row({ href, who, alerts, when, what, badge, reference, since }: RecordRow): JSX.Element {
  return (
    <tr>
      <th scope="row" class="cell-name">
        <Link href={href}>{who[0] ?? admin.nameless}</Link>
        <small>{who[1]}</small>
        {alerts}
      </th>
      <td class="cell-when">
        <span>{when[0]}</span> <small>{when[1]}</small>
      </td>
      <td class="cell-what">
        <span>{what[0]}</span> <small>{what[1]}</small>
      </td>
      <td class="cell-status">{badge}</td>
      <td class="cell-reference">
        <code>{formatReference(reference)}</code> <small>{since}</small>
      </td>
    </tr>
  );
}

export const TableHead = ({ headings }: { headings: string[] }): JSX.Element => (
  <thead>
    <tr>
      {headings.map((heading) => (
        <th key={heading} scope="col" class="eyebrow">
          {heading}
        </th>
      ))}
    </tr>
  </thead>
);

interface Props {
  label: string;
  headings: [who: string, when: string, what: string, reference: string];
  rows: RecordRow[];
}

/** Bookings or subscriptions: a table where there is room for one, and a card for each row where there is not. */
export function RecordTable({ label, headings, rows }: Props): JSX.Element {
  const [who, when, what, reference] = headings;
  return (
    <table class="records" aria-label={label}>
      <TableHead headings={[who, when, what, common.labels.status, reference]} />
      <tbody>
        {rows.map((row) => (
          <Row key={row.reference} {...row} />
        ))}
      </tbody>
    </table>
  );
}
