import type { ComponentChildren, JSX } from "preact";
import type { ManualCard } from "../../../domain/handbook/schemas.ts";
import { manualPath } from "../../../domain/handbook/vocabulary.ts";
import { Link } from "../../ui/router.tsx";
import { Facts } from "../Facts.tsx";
import "./lists.css";

export function ManualLink({ manual, href }: { manual: ManualCard; href?: string }): JSX.Element {
  return (
    <Link class="manual-link" href={href ?? manualPath(manual.slug)}>
      <span lang={manual.language}>{manual.title}</span>
    </Link>
  );
}

interface Props<Card> {
  manuals: Card[];
  isOrdered?: boolean;
  /** What stands between a manual's summary and its facts. */
  detail?: (manual: Card, index: number) => ComponentChildren;
}

export function ManualList<Card extends ManualCard>({ manuals, isOrdered, detail }: Props<Card>): JSX.Element {
  const List = isOrdered ? "ol" : "ul";
  return (
    <List class="manual-list">
      {manuals.map((manual, index) => (
        <li key={manual.slug}>
          <ManualLink manual={manual} />
          <p lang={manual.language}>{manual.summary}</p>
          {detail?.(manual, index)}
          <Facts manual={manual} />
        </li>
      ))}
    </List>
  );
}
