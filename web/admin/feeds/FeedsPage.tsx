import type { JSX } from "preact";
import { FEED_LIMITS } from "../../../domain/feeds/limits.ts";
import type { FeedView } from "../../../domain/feeds/routes.ts";
import { api } from "../../api/client.ts";
import { formatInstant, localZone } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { useLoad } from "../../ui/useLoad.ts";
import { KeysPage } from "../parts/KeysPage.tsx";
import { AddDialog, RevokeDialog } from "./dialogs.tsx";
import { feeds as text } from "./strings.ts";

function describe(feed: FeedView): JSX.Element {
  const subject = feed.resourceName ?? text.everything;
  const date = formatInstant(feed.createdAt, localZone, { dateStyle: "medium" });
  return (
    <>
      {subject !== feed.name && <p>{subject}</p>}
      <p class="muted small">{text.made(date, feed.madeBy)}</p>
    </>
  );
}

export default function FeedsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/feeds", { signal }), []);
  return (
    <KeysPage
      title={admin.pages.feeds}
      intro={text.intro(FEED_LIMITS.daysBack, FEED_LIMITS.daysAhead)}
      words={text}
      load={load}
      keysOf={({ feeds }) => feeds}
      describe={describe}
      adding={(task) => <AddDialog {...task} />}
      revoking={(feed, task) => <RevokeDialog feed={feed} {...task} />}
    />
  );
}
