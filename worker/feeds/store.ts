// Never cached: a revoked feed must stop with the next request.
import { nanoid } from "nanoid";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { hashOf } from "../../domain/core/token.ts";
import { FEED_LIMITS } from "../../domain/feeds/limits.ts";
import type { FeedDetails, FeedView } from "../../domain/feeds/routes.ts";
import { OWNER_ID } from "../team/members.ts";

export type Feed = Omit<FeedView, "resourceName">;

const FEED = `id, name, resource, created_at AS createdAt,
  (SELECT team_members.name FROM team_members WHERE team_members.id = member_id) AS madeBy`;

/** Removing a person deletes their feeds, but a backup can bring back one that outlived them. */
const IS_LIVE = `(resource IS NULL OR EXISTS (
  SELECT 1 FROM resources WHERE slug = resource AND resources.created_at <= calendar_feeds.created_at))`;

/** The shared admin key has an id but no row in the team. */
const MAKER = `nullif(?1, '${OWNER_ID}')`;
const IS_THEIRS = `(member_id IS ${MAKER} OR ?2 = 'admin')`;

export async function listFeeds(db: D1Database, { id, role }: MemberView): Promise<Feed[]> {
  const statement = db.prepare(
    `SELECT ${FEED} FROM calendar_feeds WHERE ${IS_THEIRS} AND ${IS_LIVE} ORDER BY created_at DESC, id`,
  );
  return (await statement.bind(id, role).all<Feed>()).results;
}

/** Null where the member has as many as are allowed. */
export const addFeed = (
  db: D1Database,
  member: MemberView,
  details: FeedDetails,
  token: string,
): Promise<Feed | null> =>
  db
    .prepare(
      `INSERT INTO calendar_feeds (member_id, id, token_hash, name, resource, created_at)
       SELECT ${MAKER}, ?2, ?3, ?4, ?5, ?6
       WHERE (SELECT count(*) FROM calendar_feeds WHERE member_id IS ${MAKER}) < ${FEED_LIMITS.perMember}
       RETURNING ${FEED}`,
    )
    .bind(member.id, nanoid(), hashOf(token), details.name, details.resource, new Date().toISOString())
    .first();

export const feedByToken = (db: D1Database, token: string): Promise<Feed | null> =>
  db.prepare(`SELECT ${FEED} FROM calendar_feeds WHERE token_hash = ? AND ${IS_LIVE}`).bind(hashOf(token)).first();

/** False where there is no such feed that the member may revoke. */
export async function revokeFeed(db: D1Database, { id, role }: MemberView, feedId: string): Promise<boolean> {
  const statement = db.prepare(`DELETE FROM calendar_feeds WHERE ${IS_THEIRS} AND id = ?3`).bind(id, role, feedId);
  return (await statement.run()).meta.changes > 0;
}
