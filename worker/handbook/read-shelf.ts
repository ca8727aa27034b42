import { refuse } from "../../domain/core/refusal.ts";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { type Library, type Shelf, shelfOf } from "../../domain/handbook/shelf.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";

/** The one answer for a manual that does not exist and for one above the caller's role. */
export const NO_MANUAL = refuse("not_found", "no_manual");

const ENTRIES = `SELECT json_object('slug', slug, 'headings', json(headings_json), 'manualType', manual_type,
    'section', section_key, 'chapter', chapter_key, 'readingOrder', reading_order, 'visibility', visibility,
    'status', status, 'version', version_label, 'updatedAt', updated_at, 'estimatedMinutes', estimated_minutes) AS json
  FROM manual_documents`;

const FLOWS = `SELECT json_object('key', flow_key, 'title', json(title), 'description', json(description),
    'visibility', visibility, 'slugs', (SELECT json_group_array(manual_document_id ORDER BY sequence_number)
      FROM operation_flow_items WHERE operation_flow_id = operation_flows.id)) AS json
  FROM operation_flows ORDER BY position`;

const SECTIONS = "SELECT value AS json FROM handbook_edition, json_each(sections_json) ORDER BY key";

export async function readLibrary(db: D1Database): Promise<Library> {
  const answers = await db.batch<{ json: string }>([ENTRIES, FLOWS, SECTIONS].map((sql) => db.prepare(sql)));
  const [entries, flows, sections] = answers.map(({ results }) => results.map(({ json }): unknown => JSON.parse(json)));
  return { entries, flows, sections } as Library;
}

/** What the caller may see. Every other read of the handbook starts from this. */
export const shelfFor = async ({ env, request, member }: Call & { member: MemberView }): Promise<Shelf> =>
  shelfOf(await readLibrary(env.DB), member.role, readerLocale(request));
