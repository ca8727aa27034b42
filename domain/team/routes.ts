import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import { isoInstant, memberView } from "../core/routes/answers.ts";
import { type EndpointTable, ROLES } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

const memberDetails = z.object({
  name: field.line(LIMITS.name),
  email: field.email,
  role: z.enum(ROLES),
  person: z
    .union([field.slug, z.literal(false)])
    .optional()
    .meta({ description: "The slug of a person in the catalog, or false for nobody." }),
});
export type MemberDetails = z.output<typeof memberDetails>;

const teamMemberView = memberView.extend({
  email: z.string(),
  hasKey: z.boolean(),
  /** Without a key, when the member was added. */
  keyIssuedAt: isoInstant,
  /** Null for a member who was only given a key, and who gets no sign-in links. */
  invitedAt: isoInstant.nullable(),
  /** Null once the invitation has been used or ended, and some time after it has expired. */
  invitationExpiresAt: isoInstant.nullable(),
  linkUsedAt: isoInstant.nullable(),
});
export type TeamMemberView = z.output<typeof teamMemberView>;

const withKey = z.object({ member: teamMemberView, key: z.string() });

const invited = z.object({
  member: teamMemberView,
  /** To hand over, where it could not be mailed. Null where it was. */
  link: z.string().nullable(),
});
export type Invited = z.output<typeof invited>;

const language = { locale: field.locale.optional() };

export const teamEndpoints = {
  "GET /api/admin/team": {
    summary: "List the team",
    access: "admin",
    response: z.object({ members: z.array(teamMemberView) }),
  },
  "POST /api/admin/team": {
    summary: "Add a member; their key is shown only in this answer",
    access: "admin",
    body: memberDetails,
    status: 201,
    response: withKey,
  },
  "POST /api/admin/team/invitations": {
    summary: "Add a member without a key, and mail them a link that signs them in",
    access: "admin",
    body: memberDetails.extend(language),
    status: 201,
    response: invited,
  },
  "POST /api/admin/team/:id/invitation": {
    summary: "Invite a member anew, which ends their earlier links and lets their address ask for more",
    access: "admin",
    body: z.object(language),
    response: invited,
  },
  "PUT /api/admin/team/:id": {
    summary: "Change a member's name, e-mail address, role or person; what is left out stays",
    access: "admin",
    body: memberDetails.partial(),
    response: z.object({ member: teamMemberView }),
  },
  "POST /api/admin/team/:id/key": {
    summary: "Give a member a key; replacing one ends their sessions and links",
    access: "admin",
    response: withKey,
  },
  "DELETE /api/admin/team/:id/sessions": {
    summary: "End a member's sessions and links; their key stays valid",
    access: "admin",
    response: z.object({ member: teamMemberView }),
  },
  "DELETE /api/admin/team/:id": {
    summary: "Revoke a member, with their key, links and sessions",
    access: "admin",
    response: z.object({}),
  },
} as const satisfies EndpointTable;
