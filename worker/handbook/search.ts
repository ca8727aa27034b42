import { cardOf } from "../../domain/handbook/listings.ts";
import type { SearchResult } from "../../domain/handbook/schemas.ts";
import { phraseOf, snippetOf, termsOf } from "../../domain/handbook/search.ts";
import type { Entry, Shelf } from "../../domain/handbook/shelf.ts";
import { HANDBOOK_LIMITS } from "../../domain/handbook/vocabulary.ts";

// ?1: the slugs to search, in reading order. ?2: the terms. ?3: the whole query.
// A score depends on its own manual alone, so the order tells nothing of manuals above the reader's role.
const SEARCH = `WITH term AS MATERIALIZED (SELECT value AS word FROM json_each(?2)),
  found AS (
    SELECT shelved.value AS slug, count(*) OVER () AS total, shelved.key AS position,
      100 * (instr(title, ?3) > 0) + 3 * (instr(text, ?3) > 0)
        + (SELECT total(4 * (instr(title, word) > 0) + 2 * (instr(topic, word) > 0)) FROM term) AS score
    FROM json_each(?1) AS shelved JOIN search_index ON manual_document_id = shelved.value
    WHERE NOT EXISTS (SELECT 1 FROM term WHERE instr(text, word) = 0)
    ORDER BY score DESC, position LIMIT ${HANDBOOK_LIMITS.searchResults})
  SELECT slug, total, passages_json AS passages FROM found JOIN search_index ON manual_document_id = slug
  ORDER BY score DESC, position`;

/** Without a query, all of `entries` are found. */
export async function search(
  db: D1Database,
  shelf: Shelf,
  entries: Entry[],
  query = "",
): Promise<{ total: number; results: SearchResult[] }> {
  const terms = termsOf(query);
  if (query && terms.length === 0) return { total: 0, results: [] };
  const { results } = await db
    .prepare(SEARCH)
    .bind(JSON.stringify(entries.map(({ slug }) => slug)), JSON.stringify(terms), phraseOf(query))
    .all<{ slug: string; total: number; passages: string }>();
  return {
    total: results[0]?.total ?? 0,
    results: results.map(({ slug, passages }) => ({
      ...cardOf(shelf, shelf.manuals.get(slug) as Entry),
      snippet: snippetOf(JSON.parse(passages), terms, shelf.locale),
    })),
  };
}
