import type { ComponentChildren, JSX } from "preact";
import { mayActAs } from "../../../staff/session.ts";
import { Link } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import type { Live } from "../live.ts";
import { StaleNotice } from "../StaleNotice.tsx";
import { desk } from "../strings.ts";
import { Paging } from "./Paging.tsx";
import "./Listing.css";

interface Props<Data> {
  load: Live<Data>;
  /** The address of the page of this list that a cursor leads to; without one, of the first. */
  pageAddress: (cursor?: string) => string;
  cursor: string | undefined;
  /** How many rows an answer has, in words. */
  countOf: (page: Data) => string;
  zoneNote?: string;
  /** Where the whole list is, as a spreadsheet. */
  exportHref?: string;
  children: (page: Data) => ComponentChildren;
}

/** One page of a long list, with its count above it and the way to the other pages below. */
export function Listing<Data extends { nextCursor: string | null }>(props: Props<Data>): JSX.Element {
  const { load, pageAddress, cursor, countOf, zoneNote, exportHref, children } = props;
  const nextCursor = load.data?.nextCursor;
  const count = load.data && countOf(load.data);
  return (
    <>
      <p class="list-caption muted small">
        <span role="status">{count && (cursor || nextCursor) ? desk.onPage(count) : count}</span>
        {zoneNote && <span class="list-zone">{zoneNote}</span>}
        {exportHref && mayActAs("manager") && (
          <a href={exportHref} download>
            {desk.exportCsv}
          </a>
        )}
      </p>
      <StaleNotice load={load} />
      <div class="listing">
        <Loaded load={load}>{children}</Loaded>
      </div>
      <Paging key={cursor} {...{ pageAddress, cursor, nextCursor }} />
    </>
  );
}

export function NoMatch({ text, listHref }: { text: string; listHref: string }): JSX.Element {
  return (
    <Empty>
      <p>{text}</p>
      <Link href={listHref}>{desk.clear}</Link>
    </Empty>
  );
}
