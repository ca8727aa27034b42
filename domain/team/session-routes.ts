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
  "GET /api/session": {
    summary: "Tell whether staff can ask for a sign-in link by mail",
    access: "guest",
    response: z.object({ mailsLinks: z.boolean() }),
  },
  "POST /api/session": {
    summary: "Exchange a staff key for an HttpOnly session cookie",
    access: "guest",
    body: z.object({ key: field.token }),
    response: signedIn,
  },
  "POST /api/session/links": {
    summary: "Mail a sign-in link if the address has been invited to the team; the answer is the same either way",
    access: "guest",
    body: z.object({ email: field.email, locale: field.locale.optional() }),
    response: z.object({}),
  },
  "POST /api/session/by-link": {
    summary: "Spend the token of an invitation or a sign-in link for an HttpOnly session cookie",
    access: "guest",
    body: z.object({ token: field.token, staySignedIn: z.boolean().default(false) }),
    response: signedIn,
  },
  "DELETE /api/session": { summary: "Sign out", access: "guest", response: z.object({}) },
  "GET /api/admin/me": {
    summary: "Tell who is signed in and, behind Cloudflare Access, where to go to sign out of that too",
    access: "staff",
    response: signedIn.extend({ signOutUrl: z.string().nullable() }),
  },
} as const satisfies EndpointTable;
