import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import { memberView } from "../core/routes/answers.ts";
import { type EndpointTable, ROLES } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

export const TEAM_SIZE_LIMIT = 1000;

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

const teamMemberView = memberView.extend({ email: z.string(), keyIssuedAt: z.iso.datetime() });
export type TeamMemberView = z.output<typeof teamMemberView>;

const withKey = z.object({ member: teamMemberView, key: z.string() });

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
  "PUT /api/admin/team/:id": {
    summary: "Change a member's name, e-mail address, role or person; what is left out stays",
    access: "admin",
    body: memberDetails.partial(),
    response: z.object({ member: teamMemberView }),
  },
  "POST /api/admin/team/:id/key": {
    summary: "Replace a member's key, which ends their sessions",
    access: "admin",
    response: withKey,
  },
  "DELETE /api/admin/team/:id": {
    summary: "Revoke a member, with their key and sessions",
    access: "admin",
    response: z.object({}),
  },
} as const satisfies EndpointTable;
