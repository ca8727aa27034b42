// Revisions and update events. Each is judged by its own standing too: opening a manual up does not open its past.
import { ROLES } from "../../domain/core/routes/endpoint.ts";
import { cardOf, headingFor } from "../../domain/handbook/listings.ts";
import type { Manual } from "../../domain/handbook/manual.ts";
import type { RevisionView, UpdateView } from "../../domain/handbook/schemas.ts";
import { type Entry, mayInspect, type Shelf } from "../../domain/handbook/shelf.ts";
import { FILE_STATUSES, HANDBOOK_LIMITS, type UpdateType } from "../../domain/handbook/vocabulary.ts";

type RevisionRow = Omit<RevisionView, "changelogSummary" | "language"> & { headings: string };

const REVISION = `revision_number AS number, version_label AS version, updated_at AS updatedAt, source_hash AS sourceHash,
  revision.created_at AS createdAt, created_by AS createdBy, headings_json AS headings`;

/** For a query that has `standingsFor` as its first value. */
const IS_ALLOWED = "revision.visibility || ' ' || revision.status IN (SELECT value FROM json_each(?1))";

const standingsFor = ({ role }: Shelf, statuses: readonly Manual["status"][] = FILE_STATUSES): string =>
  JSON.stringify(
    ROLES.flatMap((visibility) =>
      statuses.filter((status) => mayInspect(role, { visibility, status })).map((status) => `${visibility} ${status}`),
    ),
  );

function viewRevision({ locale }: Shelf, { headings, ...row }: RevisionRow): RevisionView {
  const { changelogSummary, language } = headingFor(JSON.parse(headings), locale);
  return { ...row, changelogSummary, language };
}

/** Newest first. */
export async function readRevisions(db: D1Database, shelf: Shelf, { slug }: Entry): Promise<RevisionView[]> {
  const { results } = await db
    .prepare(`SELECT ${REVISION} FROM manual_revisions AS revision
      WHERE ${IS_ALLOWED} AND manual_document_id = ?2 ORDER BY number DESC`)
    .bind(standingsFor(shelf), slug)
    .all<RevisionRow>();
  return results.map((row) => viewRevision(shelf, row));
}

export interface Revision {
  number: number;
  manual: Manual;
  path: string;
}

/** The newest revision that the reader may see, up to number `last`. */
export async function readRevision(
  db: D1Database,
  shelf: Shelf,
  { slug }: Entry,
  last = Number.MAX_SAFE_INTEGER,
): Promise<Revision | null> {
  const row = await db
    .prepare(`SELECT revision_number AS number, document_json AS json, source_path AS path
      FROM manual_revisions AS revision JOIN manual_documents AS document ON document.id = manual_document_id
      WHERE ${IS_ALLOWED} AND manual_document_id = ?2 AND revision_number <= ?3 ORDER BY number DESC LIMIT 1`)
    .bind(standingsFor(shelf), slug, last)
    .first<{ number: number; json: string; path: string }>();
  return row && { number: row.number, manual: JSON.parse(row.json), path: row.path };
}

/** Newest first. A reader's feed has only what was published; an inspector's has drafts and removals too. */
export async function readUpdates(db: D1Database, shelf: Shelf, feed: "reader" | "inspector"): Promise<UpdateView[]> {
  const isReader = feed === "reader";
  const entries = isReader ? shelf.manuals : shelf.inspectable;
  const { results } = await db
    .prepare(`SELECT event.id, event_type AS type, event.created_at AS at, event.manual_document_id AS slug, ${REVISION}
      FROM update_events AS event JOIN manual_revisions AS revision ON revision.id = revision_id
      WHERE ${IS_ALLOWED} AND slug IN (SELECT value FROM json_each(?2)) AND (?3 OR event_type != 'removed')
      ORDER BY sync_number DESC, updatedAt DESC, slug LIMIT ${HANDBOOK_LIMITS.updates}`)
    .bind(
      standingsFor(shelf, isReader ? ["published"] : undefined),
      JSON.stringify([...entries.keys()]),
      Number(!isReader),
    )
    .all<RevisionRow & { id: string; type: UpdateType; at: string; slug: string }>();
  return results.map(({ id, type, at, slug, ...revision }) => ({
    id,
    type,
    at,
    manual: cardOf(shelf, entries.get(slug) as Entry),
    revision: viewRevision(shelf, revision),
  }));
}
