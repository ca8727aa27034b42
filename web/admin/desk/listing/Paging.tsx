import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Icon } from "../../../ui/Icon.tsx";
import { hasNavigated, Link } from "../../../ui/router.tsx";
import { desk } from "../strings.ts";

/** Cursors only lead forward, so the way back is remembered: each page's address gives that of the one before. */
const pagesBefore = new Map<string, string>();

interface Props {
  pageAddress: (cursor?: string) => string;
  cursor: string | undefined;
  nextCursor: string | null | undefined;
}

export function Paging({ pageAddress, cursor, nextCursor }: Props): JSX.Element | null {
  const here = pageAddress(cursor);
  const next = nextCursor && pageAddress(nextCursor);
  const previous = pagesBefore.get(here);
  useEffect(() => {
    if (next) pagesBefore.set(next, here);
  }, [here, next]);
  useEffect(() => {
    // The link that turned the page is gone, and the focus with it.
    if (hasNavigated() && document.activeElement === document.body) document.querySelector("h1")?.focus();
  }, []);

  if (!cursor && !next) return null;
  return (
    <nav class="cluster paging" aria-label={desk.paging}>
      {cursor && (
        <Link class="button" href={previous ?? pageAddress()}>
          <Icon name="left" />
          {previous ? desk.previousPage : desk.firstPage}
        </Link>
      )}
      {next && (
        <Link class="button" href={next}>
          {desk.nextPage}
          <Icon name="right" />
        </Link>
      )}
    </nav>
  );
}
