import { availabilityEndpoints } from "./availability.ts";
import { backupEndpoints } from "./backup.ts";
import { brandingEndpoints } from "./branding.ts";
import { calendarEndpoints } from "./calendar.ts";
import { catalogEndpoints } from "./catalog.ts";
import { deskEndpoints } from "./desk.ts";
import { guestEndpoints } from "./guests.ts";
import { ledgerEndpoints } from "./ledger.ts";
import { liveEndpoints } from "./live.ts";
import { privacyEndpoints } from "./privacy.ts";
import { resourceEndpoints } from "./resources.ts";
import { sessionEndpoints } from "./session.ts";
import { sheetEndpoints } from "./sheets.ts";
import { teamEndpoints } from "./team.ts";
import { waitingEndpoints } from "./waiting.ts";

/** The whole HTTP API. The web app imports only its type. */
export const endpoints = {
  ...guestEndpoints,
  ...availabilityEndpoints,
  ...sessionEndpoints,
  ...resourceEndpoints,
  ...teamEndpoints,
  ...sheetEndpoints,
  ...calendarEndpoints,
  ...brandingEndpoints,
  ...ledgerEndpoints,
  ...privacyEndpoints,
  ...backupEndpoints,
  ...waitingEndpoints,
  ...liveEndpoints,
  ...deskEndpoints,
  ...catalogEndpoints,
};

export type Endpoints = typeof endpoints;

export type Route = keyof Endpoints;
