import { accountEndpoints } from "./accounts.ts";
import { availabilityEndpoints } from "./availability.ts";
import { backupEndpoints } from "./backup.ts";
import { brandingEndpoints } from "./branding.ts";
import { calendarEndpoints } from "./calendar.ts";
import { catalogEndpoints } from "./catalog.ts";
import { deskEndpoints } from "./desk.ts";
import { embeddingEndpoints } from "./embedding.ts";
import { feedEndpoints } from "./feeds.ts";
import { guestEndpoints } from "./guests.ts";
import { handbookEndpoints, inspectionEndpoints } from "./handbook.ts";
import { insightEndpoints } from "./insights.ts";
import { kioskEndpoints } from "./kiosk.ts";
import { ledgerEndpoints } from "./ledger.ts";
import { lifecycleEndpoints } from "./lifecycle.ts";
import { liveEndpoints } from "./live.ts";
import { messageEndpoints } from "./messages.ts";
import { participantEndpoints } from "./participants.ts";
import { planEndpoints } from "./plans.ts";
import { privacyEndpoints } from "./privacy.ts";
import { referenceEndpoints } from "./reference.ts";
import { resourceEndpoints } from "./resources.ts";
import { sessionEndpoints } from "./session.ts";
import { sheetEndpoints } from "./sheets.ts";
import { subscriptionListEndpoints } from "./subscription-list.ts";
import { teamEndpoints } from "./team.ts";
import { waitingEndpoints } from "./waiting.ts";
import { webhookEndpoints } from "./webhooks.ts";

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
  ...messageEndpoints,
  ...feedEndpoints,
  ...webhookEndpoints,
  ...embeddingEndpoints,
  ...referenceEndpoints,
  ...lifecycleEndpoints,
  ...participantEndpoints,
  ...kioskEndpoints,
  ...accountEndpoints,
  ...insightEndpoints,
  ...planEndpoints,
  ...subscriptionListEndpoints,
  ...deskEndpoints,
  ...catalogEndpoints,
  ...handbookEndpoints,
  ...inspectionEndpoints,
};

export type Endpoints = typeof endpoints;

export type Route = keyof Endpoints;
