import { z } from "zod";
import { memberView } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

const signedIn = z.object({
  member: memberView,
  /** False where no provider is set, so that messages are only recorded. */
  canMail: z.boolean(),
});

export const sessionEndpoints = {
  "POST /api/session": {
    summary: "Exchange a staff key for an HttpOnly session cookie",
    access: "guest",
    body: z.object({ key: field.token }),
    response: signedIn,
  },
  "DELETE /api/session": { summary: "Sign out", access: "guest", response: z.object({}) },
  "GET /api/admin/me": {
    summary: "Tell who is signed in and, behind Cloudflare Access, where to go to sign out of that too",
    access: "staff",
    response: signedIn.extend({ signOutUrl: z.string().nullable() }),
  },
} as const satisfies EndpointTable;
