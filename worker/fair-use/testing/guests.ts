import { hashOf } from "../../../domain/core/token.ts";
import { call } from "../../testing/client.ts";
import { readRows } from "../../testing/objects.ts";

/** The headers of a guest who has followed a sign-in link to this address. */
export async function signIn(email) {
  const token = crypto.randomUUID();
  await readRows("INSERT INTO guest_links VALUES (?, ?, '9999-01-01')", hashOf(token), email);
  const { headers } = await call("POST", "/api/account/session", { body: { token } });
  return { cookie: headers.get("set-cookie").split(";")[0] };
}
