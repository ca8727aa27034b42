import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookingAnswer, bookingView } from "../schemas/answers.ts";
import { extras, participantView } from "../schemas/extras.ts";
import { telling, withToken } from "../schemas/requests.ts";

const invitation = z.object({
  name: field.line(LIMITS.name),
  email: field.email,
  /** Whether they may change their own name and way of attending. */
  mayEdit: z.boolean().default(false),
  isOnline: z.boolean().default(false),
  expectedTotalMinor: extras.expectedTotalMinor,
});

const change = z.object({ name: field.line(LIMITS.name), mayEdit: z.boolean(), isOnline: z.boolean() }).partial();

/** All that a participant sees: the appointment, who invited them, and themselves. */
const ownView = z.object({
  booking: bookingView.pick({
    serviceName: true,
    status: true,
    startsAt: true,
    endsAt: true,
    timezone: true,
    serviceTimezone: true,
    isAtVenue: true,
    staffName: true,
    mode: true,
    where: true,
    meetingUrl: true,
  }),
  /** The service has an online mode, so the page offers attending online. */
  offersOnline: z.boolean(),
  invitedBy: z.string().nullable(),
  participant: participantView,
});

const byGuest = { access: "guest", query: withToken, response: bookingAnswer } as const;
const byStaff = { access: "staff", response: bookingAnswer } as const;
const byParticipant = { access: "guest", query: withToken, response: ownView } as const;

export const participantEndpoints = {
  "POST /api/bookings/manage/:reference/participants": {
    summary: "Invite someone into the party, which grows if it must",
    body: invitation.extend(withToken.shape),
    ...byGuest,
  },
  "POST /api/bookings/manage/:reference/participants/:id": {
    summary: "Change a participant",
    body: change.extend(withToken.shape),
    ...byGuest,
  },
  "POST /api/bookings/manage/:reference/participants/:id/remove": {
    summary: "Remove a participant, which ends their link",
    body: withToken,
    ...byGuest,
  },
  "POST /api/admin/bookings/:reference/participants": {
    summary: "Invite someone into the party",
    body: invitation.extend(telling),
    ...byStaff,
  },
  "POST /api/admin/bookings/:reference/participants/:id": {
    summary: "Change a participant",
    body: change.extend(telling),
    ...byStaff,
  },
  "POST /api/admin/bookings/:reference/participants/:id/remove": {
    summary: "Remove a participant",
    body: z.object(telling),
    ...byStaff,
  },
  "GET /api/invitations/:reference/:id": {
    summary: "Read an invitation with the participant's own token",
    ...byParticipant,
  },
  "POST /api/invitations/:reference/:id": {
    summary: "Change one's own name or way of attending, if allowed",
    body: change.omit({ mayEdit: true }).extend(withToken.shape),
    ...byParticipant,
  },
  "POST /api/invitations/:reference/:id/accept": { summary: "Accept an invitation", body: withToken, ...byParticipant },
  "POST /api/invitations/:reference/:id/decline": {
    summary: "Decline an invitation",
    body: withToken,
    ...byParticipant,
  },
} as const satisfies EndpointTable;
