// Never cached: a revoked key or a lowered role must stop working with the next request.
import { nanoid } from "nanoid";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { hashOf } from "../../domain/core/token.ts";
import { type MemberDetails, TEAM_SIZE_LIMIT, type TeamMemberView } from "../../domain/team/routes.ts";
import { messageOf } from "../platform/log.ts";

/** A member as a credential proves them. */
export interface Identity extends MemberView {
  keyVersion: number;
}

/** Whoever holds the shared secret acts under this id, and has no row. */
export const OWNER_ID = "owner";

/** The slug, if it is a person's: one can be removed, or edited into a room. */
const personCalled = (slug: string): string =>
  `(SELECT slug FROM resources WHERE slug = ${slug} AND settings_json ->> 'kind' = 'staff')`;

const MEMBER = `id, name, role, ${personCalled("person")} AS person`;
const VIEW = `${MEMBER}, email, key_issued_at AS keyIssuedAt`;

export const NO_MEMBER = refuse("not_found", "no_member");

const folded = (email: string): string => email.normalize().toLowerCase();

const identityBy = (db: D1Database, column: string, value: string): Promise<Identity | null> =>
  db.prepare(`SELECT ${MEMBER}, key_version AS keyVersion FROM team_members WHERE ${column} = ?`).bind(value).first();

export const memberById = (db: D1Database, id: string): Promise<Identity | null> => identityBy(db, "id", id);

export const memberByKey = (db: D1Database, key: string): Promise<Identity | null> =>
  identityBy(db, "key_hash", hashOf(key));

export const memberByEmail = (db: D1Database, email: string): Promise<Identity | null> =>
  identityBy(db, "email_folded", folded(email));

export async function listMembers(db: D1Database): Promise<TeamMemberView[]> {
  const statement = db.prepare(`SELECT ${VIEW} FROM team_members ORDER BY name COLLATE NOCASE, id`);
  return (await statement.all<TeamMemberView>()).results;
}

/** The unique index judges the address, so that two admins adding one person at once cannot both succeed. */
async function written(statement: D1PreparedStatement, ifNoRow: Refusal): Promise<TeamMemberView | Refusal> {
  try {
    return (await statement.first<TeamMemberView>()) ?? ifNoRow;
  } catch (error) {
    if (!messageOf(error).includes("UNIQUE constraint failed: team_members.email_folded")) throw error;
    return refuse("invalid_input", "email_on_team", { field: "email" });
  }
}

export function addMember(db: D1Database, details: MemberDetails, key: string): Promise<TeamMemberView | Refusal> {
  const { name, email, role, person } = details;
  const statement = db
    .prepare(
      `INSERT INTO team_members (id, name, email, email_folded, role, key_hash, key_issued_at, person)
       SELECT ?, ?, ?, ?, ?, ?, ?, ${personCalled("?")} WHERE (SELECT count(*) FROM team_members) < ? RETURNING ${VIEW}`,
    )
    .bind(
      nanoid(),
      name,
      email,
      folded(email),
      role,
      hashOf(key),
      new Date().toISOString(),
      person || null,
      TEAM_SIZE_LIMIT,
    );
  return written(statement, refuse("invalid_input", "team_full", { values: { limit: TEAM_SIZE_LIMIT } }));
}

export function changeMember(
  db: D1Database,
  id: string,
  { name, email, role, person }: Partial<MemberDetails>,
): Promise<TeamMemberView | Refusal> {
  const statement = db
    .prepare(
      `UPDATE team_members SET name = coalesce(?, name), email = coalesce(?, email),
         email_folded = coalesce(?, email_folded), role = coalesce(?, role),
         person = ${personCalled("coalesce(?, person)")}
       WHERE id = ? RETURNING ${VIEW}`,
    )
    .bind(
      name ?? null,
      email ?? null,
      email ? folded(email) : null,
      role ?? null,
      person === false ? "" : (person ?? null),
      id,
    );
  return written(statement, NO_MEMBER);
}

export const replaceKey = (db: D1Database, id: string, key: string): Promise<(TeamMemberView & Identity) | null> =>
  db
    .prepare(
      `UPDATE team_members SET key_hash = ?, key_version = key_version + 1, key_issued_at = ?
       WHERE id = ? RETURNING ${VIEW}, key_version AS keyVersion`,
    )
    .bind(hashOf(key), new Date().toISOString(), id)
    .first();

/** False where there was no such member. */
export async function revokeMember(db: D1Database, id: string): Promise<boolean> {
  return (await db.prepare("DELETE FROM team_members WHERE id = ?").bind(id).run()).meta.changes > 0;
}
