import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

export const KIOSK_LIMIT = 200;

const kioskView = z.object({ id: z.string(), name: z.string(), createdAt: isoInstant });
export type KioskView = z.output<typeof kioskView>;

const withKey = z.object({ key: field.token });

export const kioskEndpoints = {
  "POST /api/kiosk/verify": {
    summary: "Ask whether a kiosk's key works",
    access: "guest",
    body: withKey,
    response: z.object({}),
  },
  "POST /api/kiosk/check-in": {
    summary: "Check in at a kiosk; a booking that cannot be checked in now answers like one that does not exist",
    access: "guest",
    body: withKey.extend({ reference: field.line(LIMITS.search) }),
    response: bookingView.pick({ serviceName: true, serviceTimezone: true, startsAt: true }),
  },
  "GET /api/admin/kiosks": {
    summary: "List the check-in kiosks",
    access: "manager",
    response: z.object({ kiosks: z.array(kioskView) }),
  },
  "POST /api/admin/kiosks": {
    summary: "Add a kiosk; its key and set-up link are shown only in this answer",
    access: "manager",
    body: z.object({ name: field.line(LIMITS.name) }),
    status: 201,
    response: z.object({ kiosk: kioskView, key: z.string(), url: z.string() }),
  },
  "DELETE /api/admin/kiosks/:id": {
    summary: "Revoke a kiosk, from its next request on",
    access: "manager",
    response: z.object({}),
  },
} as const satisfies EndpointTable;
