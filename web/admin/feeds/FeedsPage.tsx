import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FeedView } from "../../../domain/api/feeds.ts";
import { FEED_LIMITS } from "../../../domain/calendar/feed-limits.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { feeds as words } from "../../strings/admin-feeds.ts";
import { formatInstant, localZone } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { AddDialog, type Outcome, RevokeDialog } from "./dialogs.tsx";
import { NewAddress } from "./NewAddress.tsx";
import "./FeedsPage.css";

function FeedRow({ feed, onRevoke }: { feed: FeedView; onRevoke: () => void }): JSX.Element {
  const subject = feed.resourceName ?? words.everything;
  const date = formatInstant(feed.createdAt, localZone, { dateStyle: "medium" });
  return (
    <li>
      <div>
        <strong>{feed.name}</strong>
        {subject !== feed.name && <p>{subject}</p>}
        <p class="muted small">{words.made(date, feed.madeBy)}</p>
      </div>
      <Button variant="quiet" aria-label={words.revokeNamed(feed.name)} onClick={onRevoke}>
        {words.revoke}
      </Button>
    </li>
  );
}

export default function FeedsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/feeds", { signal }), []);
  const [task, setTask] = useState<"add" | FeedView>();
  const [outcome, setOutcome] = useState<Outcome>();
  const onClose = (): void => setTask(undefined);

  function onDone(done: Outcome): void {
    onClose();
    setOutcome(done);
    load.reload();
  }

  return (
    <div class="feeds stack-large">
      <div class="feeds-heading cluster">
        <PageTitle title={admin.pages.feeds} />
        <Button variant="primary" onClick={() => setTask("add")}>
          {words.add}
        </Button>
      </div>
      <p class="muted">{words.intro(FEED_LIMITS.daysBack, FEED_LIMITS.daysAhead)}</p>
      {typeof outcome === "string" && <Notice tone="good">{outcome}</Notice>}
      {typeof outcome === "object" && (
        <NewAddress name={outcome.feed.name} url={outcome.url} onDone={() => setOutcome(undefined)} />
      )}
      <Loaded load={load}>
        {({ feeds }) =>
          feeds.length === 0 ? (
            <Empty>{words.empty}</Empty>
          ) : (
            <ul class="feeds-list card" aria-label={admin.pages.feeds}>
              {feeds.map((feed) => (
                <FeedRow key={feed.id} feed={feed} onRevoke={() => setTask(feed)} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {task === "add" && <AddDialog onDone={onDone} onClose={onClose} />}
      {typeof task === "object" && <RevokeDialog feed={task} onDone={onDone} onClose={onClose} />}
    </div>
  );
}
