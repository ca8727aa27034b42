import type { JSX } from "preact";
import type { FeedView } from "../../../domain/api/feeds.ts";
import { FEED_LIMITS } from "../../../domain/calendar/feed-limits.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { feeds as text } from "../../strings/admin-feeds.ts";
import { formatInstant, localZone } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { useTasks } from "../parts/useTasks.tsx";
import { AddDialog, RevokeDialog } from "./dialogs.tsx";

function FeedRow({ feed, onRevoke }: { feed: FeedView; onRevoke: () => void }): JSX.Element {
  const subject = feed.resourceName ?? text.everything;
  const date = formatInstant(feed.createdAt, localZone, { dateStyle: "medium" });
  return (
    <li class="action-row">
      <div>
        <strong>{feed.name}</strong>
        {subject !== feed.name && <p>{subject}</p>}
        <p class="muted small">{text.made(date, feed.madeBy)}</p>
      </div>
      <Button variant="quiet" aria-label={text.revokeNamed(feed.name)} onClick={onRevoke}>
        {text.revoke}
      </Button>
    </li>
  );
}

export default function FeedsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/feeds", { signal }), []);
  const tasks = useTasks(load.reload);
  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.feeds} intro={text.intro(FEED_LIMITS.daysBack, FEED_LIMITS.daysAhead)}>
        <Button variant="primary" onClick={() => tasks.open((task) => <AddDialog {...task} />)}>
          {text.add}
        </Button>
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {({ feeds }) =>
          feeds.length === 0 ? (
            <Empty>{text.empty}</Empty>
          ) : (
            <ul class="ruled-list card" aria-label={admin.pages.feeds}>
              {feeds.map((feed) => (
                <FeedRow
                  key={feed.id}
                  feed={feed}
                  onRevoke={() => tasks.open((task) => <RevokeDialog feed={feed} {...task} />)}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
