import { nanoid } from "nanoid";
import { asStaff, bodyOf, call } from "./client.ts";

/** A new member, with the headers that act as them by key and by session. */
export async function addMember(role, details = {}) {
  const body = { name: `Sample ${role}`, email: `m${nanoid()}@example.com`, role, ...details };
  const { member, key } = bodyOf(await asStaff("POST", "/team", body));
  const session = await call("POST", "/api/session", { body: { key } });
  return { ...member, key, byKey: { authorization: `Bearer ${key}` }, byCookie: cookieOf(session) };
}

export const cookieOf = (answer) => ({ cookie: answer.headers.get("set-cookie").split(";")[0] });
