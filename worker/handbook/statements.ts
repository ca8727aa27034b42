// A sync is nothing but these statements in one transaction, so the Worker, a start and a deployment all sync alike.
// The scripts import this file: it must stay free of Cloudflare's types.
import { isBroken } from "../../domain/handbook/finding.ts";
import type { Upload } from "../../domain/handbook/upload.ts";

export interface Statement {
  /** With `?1`, `?2` and so on. */
  sql: string;
  values: (string | null)[];
}

const APPEND = `INSERT INTO manual_sources SELECT value ->> 0, value ->> 1 FROM json_each(?1) WHERE true
  ON CONFLICT (name) DO UPDATE SET json = json || excluded.json`;

/** Rows go in pieces, about `length` characters to a statement. Escaped and encoded, a character is 3 bytes at most. */
function appending(rows: [name: string, value: unknown][], length: number): Statement[] {
  const groups: [string, string][][] = [];
  let room = 0;
  for (const [name, value] of rows) {
    for (let rest = JSON.stringify(value); rest; ) {
      if (room <= 0) {
        groups.push([]);
        room = length;
      }
      const splitsPair = (rest.codePointAt(room - 1) ?? 0) > 0xffff;
      const piece = rest.slice(0, splitsPair ? room + 1 : room);
      groups.at(-1)?.push([name, piece]);
      rest = rest.slice(piece.length);
      room -= piece.length + name.length;
    }
  }
  return groups.map((group) => ({ sql: APPEND, values: [JSON.stringify(group)] }));
}

/** Stores an upload where readers do not see it. Of a broken one only the problems are kept. */
export function uploadStatements(upload: Upload, length = 600_000): Statement[] {
  if (isBroken(upload)) {
    const clear = { sql: "DELETE FROM manual_sources WHERE name = 'findings'", values: [] };
    return [clear, ...appending([["findings", { ...upload, warnings: [] }]], length)];
  }
  const { manuals, ...outline } = upload.edition;
  const rows: [string, unknown][] = [
    ["findings", { problems: [], warnings: upload.warnings }],
    ["outline", outline],
    ...manuals.map((source): [string, unknown] => [`manual/${source.manual.slug}`, source]),
  ];
  return [{ sql: "DELETE FROM manual_sources", values: [] }, ...appending(rows, length)];
}

/** One row: the hashes of what was uploaded and of what readers have. */
export const SYNC_STATE = `SELECT
  (SELECT json ->> 'hash' FROM manual_sources WHERE name = 'outline') AS uploaded,
  (SELECT json FROM manual_sources WHERE name = 'findings') AS findings,
  (SELECT content_hash FROM handbook_edition) AS synced,
  (SELECT synced_at FROM handbook_edition) AS syncedAt`;

export interface SyncState {
  uploaded: string | null;
  findings: string | null;
  synced: string | null;
  syncedAt: string | null;
}

// `run` has a row only while there is something to do. Every statement below hangs on it, and the last one ends that.
const WITH_SOURCES = `WITH
  run AS MATERIALIZED (SELECT ?1 AS at, ?2 AS author, json AS outline FROM manual_sources
    WHERE name = 'outline' AND json ->> 'hash' IS NOT (SELECT content_hash FROM handbook_edition)),
  source AS (SELECT substr(name, 8) AS id, json, at, author FROM run, manual_sources WHERE name GLOB 'manual/*')`;

const ofManual = (key: string): string => `json ->> '$.manual.${key}'`;

const DOCUMENT_COLUMNS = Object.entries({
  title: ofManual("title"),
  summary: ofManual("summary"),
  headings_json: "json ->> 'headings'",
  manual_type: ofManual("manualType"),
  section_key: ofManual("section"),
  chapter_key: ofManual("chapter"),
  visibility: ofManual("visibility"),
  status: ofManual("status"),
  version_label: ofManual("version"),
  audience_label: ofManual("audience"),
  source_path: "json ->> 'path'",
  tags_json: ofManual("tags"),
  prerequisites_json: ofManual("prerequisites"),
  tools_json: ofManual("tools"),
  materials_json: ofManual("materials"),
  yield_text: ofManual("yieldText"),
  estimated_minutes: ofManual("estimatedMinutes"),
  reading_order: ofManual("readingOrder"),
  operation_flow_key: ofManual("operationFlow"),
  current_revision_id: `(SELECT id FROM manual_revisions WHERE manual_document_id = source.id
    ORDER BY revision_number DESC LIMIT 1)`,
  updated_at: ofManual("updatedAt"),
});

const ADD_REVISIONS = `INSERT INTO manual_revisions
  SELECT source.id || '@' || (coalesce(revision_number, 0) + 1), source.id, coalesce(revision_number, 0) + 1,
    ${ofManual("version")}, json ->> 'hash', ${ofManual("changelogSummary")}, ${ofManual("summary")},
    ${ofManual("visibility")}, ${ofManual("status")}, ${ofManual("updatedAt")}, at, author,
    json ->> 'headings', json ->> 'manual'
  FROM source
  LEFT JOIN manual_documents AS document ON document.id = source.id
  LEFT JOIN manual_revisions AS current ON current.id = current_revision_id
  WHERE source_hash IS NOT json ->> 'hash'`;

const IS_GONE = "EXISTS (SELECT 1 FROM run) AND status != 'removed' AND id NOT IN (SELECT id FROM source)";

// An event's id counts within its manual, so that no gap tells a reader of a manual above their role.
const ADD_EVENTS = `, change AS (
    SELECT source.id, json ->> 'path' AS path, current_revision_id AS before,
      CASE WHEN document.id IS NULL THEN 'created' WHEN status = 'removed' THEN 'restored' ELSE 'revised' END AS type
    FROM source LEFT JOIN manual_documents AS document ON document.id = source.id
    UNION ALL SELECT id, source_path, current_revision_id, 'removed' FROM manual_documents WHERE ${IS_GONE})
  INSERT INTO update_events
  SELECT change.id || '/' || (SELECT count(*) + 1 FROM update_events WHERE manual_document_id = change.id),
    (SELECT coalesce(max(sync_number), 0) + 1 FROM update_events), change.id, latest.id, type,
    json_object('path', path), at
  FROM run, change JOIN manual_revisions AS latest ON latest.manual_document_id = change.id
    AND revision_number = (SELECT max(revision_number) FROM manual_revisions WHERE manual_document_id = change.id)
  WHERE type != 'revised' OR latest.id != before`;

/** Written anew by each sync. A table comes before those that it refers to. */
const DERIVED_TABLES = ["search_index", "operation_flow_items", "operation_flows", "manual_steps", "handbook_edition"];

const APPLY = [
  ADD_REVISIONS,
  ADD_EVENTS,
  `INSERT INTO manual_documents (id, slug, created_at, ${DOCUMENT_COLUMNS.map(([column]) => column)})
    SELECT id, id, at, ${DOCUMENT_COLUMNS.map(([, value]) => value)} FROM source WHERE true
    ON CONFLICT (id) DO UPDATE SET ${DOCUMENT_COLUMNS.map(([column]) => `${column} = excluded.${column}`)}`,
  `UPDATE manual_documents SET status = 'removed' WHERE ${IS_GONE}`,
  ...DERIVED_TABLES.map((table) => `DELETE FROM ${table} WHERE EXISTS (SELECT 1 FROM run)`),
  `INSERT INTO manual_steps
    SELECT source.id || '/' || (key + 1), source.id, key + 1, value ->> 'title', value ->> 'instruction',
      value ->> 'durationMinutes', value ->> 'caution', value ->> 'check', value ->> 'note', at, at
    FROM source, json_each(source.json, '$.manual.steps')`,
  `INSERT INTO operation_flows
    SELECT value ->> 'key', value ->> 'key', key, value ->> 'title', value ->> 'description', value ->> 'visibility', at, at
    FROM run, json_each(outline, '$.flows')`,
  `INSERT INTO operation_flow_items
    SELECT (flow.value ->> 'key') || '/' || (item.key + 1), flow.value ->> 'key', item.value, item.key + 1, at
    FROM run, json_each(outline, '$.flows') AS flow, json_each(flow.value, '$.slugs') AS item`,
  `INSERT INTO search_index
    SELECT id, json ->> '$.search.title', json ->> '$.search.topic', json ->> '$.search.text', json ->> '$.search.passages'
    FROM source`,
  "INSERT INTO handbook_edition SELECT 1, outline ->> 'hash', outline ->> 'sections', at FROM run",
];

/** Gives readers the last sound upload. If they have it already, or there is none, no row changes. */
export const applyStatements = (at: string, author: string | null): Statement[] =>
  APPLY.map((sql) => ({ sql: `${WITH_SOURCES} ${sql}`, values: [at, author] }));

/** Makes room for a backup's own history. The upload stays, to be applied on top of it. */
export const clearStatements = (): Statement[] =>
  [...DERIVED_TABLES, "service_manuals", "update_events", "manual_revisions", "manual_documents"].map((table) => ({
    sql: `DELETE FROM ${table}`,
    values: [],
  }));
