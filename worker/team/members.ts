// Never cached: a revoked key or a lowered role must stop working with the next request.
import { nanoid } from "nanoid";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { hashOf } from "../../domain/core/token.ts";
import { TEAM_SIZE_LIMIT } from "../../domain/team/limits.ts";
import type { MemberDetails, TeamMemberView } from "../../domain/team/routes.ts";
import { messageOf } from "../platform/log.ts";

/** A member as a credential proves them. */
export interface Identity extends MemberView {
  keyVersion: number;
}

export type ChangedMember = TeamMemberView & Identity;

/** Whoever holds the shared secret acts under this id, and has no row. */
export const OWNER_ID = "owner";

/** Every row needs a key's hash of its own. One that begins like this is the hash of no key. */
const NO_KEY = "none:";
const HAS_KEY = `(key_hash NOT GLOB '${NO_KEY}*')`;

/** The slug, if it is a person's: one can be removed, or edited into a room. */
const personCalled = (slug: string): string =>
  `(SELECT slug FROM resources WHERE slug = ${slug} AND settings_json ->> 'kind' = 'staff')`;

export const IDENTITY = `id, name, role, ${personCalled("person")} AS person, key_version AS keyVersion`;

const COLUMNS = `${IDENTITY}, email, ${HAS_KEY} AS hasKey, key_issued_at AS keyIssuedAt,
  invited_at AS invitedAt, link_used_at AS linkUsedAt,
  (SELECT max(expires_at) FROM staff_links WHERE member_id = team_members.id AND is_invitation
    AND staff_links.key_version = team_members.key_version) AS invitationExpiresAt`;

type Row = Omit<ChangedMember, "hasKey"> & { hasKey: number };

const memberOf = (row: Row): ChangedMember => ({ ...row, hasKey: row.hasKey === 1 });

const withoutVersion = ({ keyVersion: _, ...member }: ChangedMember): TeamMemberView => member;

export const NO_MEMBER = refuse("not_found", "no_member");

export const folded = (email: string): string => email.normalize().toLowerCase();

const identityBy = (db: D1Database, column: string, value: string): Promise<Identity | null> =>
  db.prepare(`SELECT ${IDENTITY} FROM team_members WHERE ${column} = ?`).bind(value).first();

export const memberById = (db: D1Database, id: string): Promise<Identity | null> => identityBy(db, "id", id);

export const memberByKey = (db: D1Database, key: string): Promise<Identity | null> =>
  identityBy(db, "key_hash", hashOf(key));

export const memberByEmail = (db: D1Database, email: string): Promise<Identity | null> =>
  identityBy(db, "email_folded", folded(email));

export async function listMembers(db: D1Database): Promise<TeamMemberView[]> {
  const statement = db.prepare(`SELECT ${COLUMNS} FROM team_members ORDER BY name COLLATE NOCASE, id`);
  return (await statement.all<Row>()).results.map(memberOf).map(withoutVersion);
}

export async function readMember(db: D1Database, id: string): Promise<TeamMemberView | null> {
  const row = await db.prepare(`SELECT ${COLUMNS} FROM team_members WHERE id = ?`).bind(id).first<Row>();
  return row && withoutVersion(memberOf(row));
}

/** The unique index judges the address, so that two admins adding one person at once cannot both succeed. */
async function written(statement: D1PreparedStatement, ifNoRow = NO_MEMBER): Promise<ChangedMember | Refusal> {
  try {
    const row = await statement.first<Row>();
    return row ? memberOf(row) : ifNoRow;
  } catch (error) {
    if (!messageOf(error).includes("UNIQUE constraint failed: team_members.email_folded")) throw error;
    return refuse("invalid_input", "email_on_team", { field: "email" });
  }
}

export async function addMember(
  db: D1Database,
  details: MemberDetails,
  key?: string,
): Promise<TeamMemberView | Refusal> {
  const { name, email, role, person } = details;
  const id = nanoid();
  const keyHash = key ? hashOf(key) : NO_KEY + id;
  const statement = db
    .prepare(
      `INSERT INTO team_members (id, name, email, email_folded, role, key_hash, key_issued_at, person)
       SELECT ?, ?, ?, ?, ?, ?, ?, ${personCalled("?")} WHERE (SELECT count(*) FROM team_members) < ?
       RETURNING ${COLUMNS}`,
    )
    .bind(id, name, email, folded(email), role, keyHash, new Date().toISOString(), person || null, TEAM_SIZE_LIMIT);
  const added = await written(statement, refuse("invalid_input", "team_full", { values: { limit: TEAM_SIZE_LIMIT } }));
  return isRefusal(added) ? added : withoutVersion(added);
}

/** An invited member's new address ends their links and sessions: the old one may have been a stranger's. */
export function changeMember(
  db: D1Database,
  id: string,
  { name, email, role, person }: Partial<MemberDetails>,
): Promise<ChangedMember | Refusal> {
  const isReaddressed = "(invited_at IS NOT NULL AND email_folded != coalesce(?3, email_folded))";
  const statement = db
    .prepare(
      `UPDATE team_members SET name = coalesce(?1, name), email = coalesce(?2, email),
         email_folded = coalesce(?3, email_folded), role = coalesce(?4, role),
         person = ${personCalled("coalesce(?5, person)")}, key_version = key_version + ${isReaddressed},
         link_used_at = iif(${isReaddressed}, NULL, link_used_at)
       WHERE id = ?6 RETURNING ${COLUMNS}`,
    )
    .bind(
      name ?? null,
      email ?? null,
      email ? folded(email) : null,
      role ?? null,
      person === false ? "" : (person ?? null),
      id,
    );
  return written(statement);
}

/** A first key ends nothing, since no session can have come from an earlier one. */
export const replaceKey = (db: D1Database, id: string, key: string): Promise<ChangedMember | Refusal> =>
  written(
    db
      .prepare(
        `UPDATE team_members SET key_hash = ?, key_version = key_version + ${HAS_KEY}, key_issued_at = ?
         WHERE id = ? RETURNING ${COLUMNS}`,
      )
      .bind(hashOf(key), new Date().toISOString(), id),
  );

export const endSessions = (db: D1Database, id: string): Promise<ChangedMember | Refusal> =>
  written(
    db.prepare(`UPDATE team_members SET key_version = key_version + 1 WHERE id = ? RETURNING ${COLUMNS}`).bind(id),
  );

/** False where there was no such member. Their links go with them. */
export async function revokeMember(db: D1Database, id: string): Promise<boolean> {
  return (await db.prepare("DELETE FROM team_members WHERE id = ?").bind(id).run()).meta.changes > 0;
}
