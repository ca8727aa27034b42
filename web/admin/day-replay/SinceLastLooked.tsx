import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { MINUTE_MS } from "../../../domain/core/time/days.ts";
import type { NewsView } from "../../../domain/day-replay/routes.ts";
import { type Answer, api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { Button } from "../../ui/Button.tsx";
import { Checkbox } from "../../ui/choices.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { ChangeRow } from "./ChangeRow.tsx";
import { PanelHeading } from "./PanelHeading.tsx";
import { replayText } from "./strings.ts";
import { markSeen } from "./unseen.ts";
import { formatRecent, keyOf, tell } from "./wording.ts";

const text = replayText.news;

export interface SinceLastLookedProps {
  zone: string;
  /** `startsAtMs` is where the change left the booking, so that the diary can turn to that day. */
  onOpen: (reference: string, startsAtMs: number) => void;
  onClose: () => void;
}

/** Opening a booking from the list closes it. Whoever comes back within this time goes on where they were. */
const DETOUR_MS = 10 * MINUTE_MS;
let detour: { since: string; untilMs: number } | undefined;

function resume(): string | undefined {
  const since = detour && detour.untilMs > Date.now() ? detour.since : undefined;
  detour = undefined;
  return since;
}

type News = Answer<"GET /api/admin/day/news">;

/** From the top each time, so that a refresh leaves no gap between pages, and no name that has since been erased. */
async function loadPages(count: number, includeOwn: boolean, signal: AbortSignal, above?: News): Promise<Result<News>> {
  const query = { includeOwn, cursor: above?.nextCursor ?? undefined };
  const page = await api("GET /api/admin/day/news", { query, signal });
  if (!page.ok) return page;
  const news = { ...page.data, changes: [...(above?.changes ?? []), ...page.data.changes] };
  return count > 1 && news.nextCursor ? loadPages(count - 1, includeOwn, signal, news) : success(news);
}

/** The changes on every day, newest first. Showing them marks them as seen. */
export function SinceLastLooked({ zone, onOpen }: SinceLastLookedProps): JSX.Element {
  const [includeOwn, setIncludeOwn] = useState(false);
  const pages = useRef(1);
  const load = useLiveLoad((signal) => loadPages(pages.current, includeOwn, signal), [includeOwn]);
  // What was new on opening stays so until the panel closes.
  const firstMark = useRef<string | undefined>(undefined);
  firstMark.current ??= resume() ?? load.data?.seenUpTo;
  const since = firstMark.current ?? "";

  const newest = load.data?.changes[0]?.at;
  useEffect(() => {
    if (newest && newest > since) void markSeen(newest);
  }, [newest]);

  function showMore(): void {
    pages.current += 1;
    load.reload();
  }

  function open({ reference, after }: NewsView): void {
    detour = { since, untilMs: Date.now() + DETOUR_MS };
    onOpen(reference, Date.parse(after.startsAt));
  }

  const section = (title: string, changes: NewsView[]): JSX.Element | false =>
    changes.length > 0 && (
      <div>
        <h3 class="eyebrow">{title}</h3>
        <ol class="change-list" aria-label={title}>
          {changes.map((change) => (
            <ChangeRow key={keyOf(change)} told={tell(change, { zone })} onClick={() => open(change)} />
          ))}
        </ol>
      </div>
    );
  const isUnseen = ({ isOwn, at }: NewsView): boolean => !isOwn && at > since;

  return (
    <div class="stack">
      <PanelHeading title={text.title} hint={since ? text.since(formatRecent(since, zone)) : undefined} />
      <Checkbox name="includeOwn" label={text.includeOwn} value={includeOwn} onChange={setIncludeOwn} />
      <StaleNotice load={load} />
      <Loaded load={load}>
        {({ changes, nextCursor }) => (
          <>
            {section(text.unseen, changes.filter(isUnseen)) || <p class="muted">{text.nothingNew}</p>}
            {section(
              text.earlier,
              changes.filter((change) => !isUnseen(change)),
            )}
            {nextCursor && <Button onClick={showMore}>{text.more}</Button>}
          </>
        )}
      </Loaded>
    </div>
  );
}
