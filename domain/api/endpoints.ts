import { accountEndpoints } from "../accounts/routes.ts";
import { deskEndpoints } from "../booking/desk-routes.ts";
import { guestEndpoints } from "../booking/guest-routes.ts";
import { participantEndpoints } from "../booking/party/participant-routes.ts";
import { lifecycleEndpoints } from "../booking/pricing/routes.ts";
import { waitingEndpoints } from "../booking/waitlist/routes.ts";
import { brandingEndpoints } from "../branding/routes.ts";
import { calendarEndpoints } from "../calendar/routes.ts";
import { resourceEndpoints } from "../catalog/resource-routes.ts";
import { catalogEndpoints } from "../catalog/routes.ts";
import { embeddingEndpoints } from "../embedding/routes.ts";
import { feedEndpoints } from "../feeds/routes.ts";
import { handbookEndpoints, inspectionEndpoints } from "../handbook/routes.ts";
import { insightEndpoints } from "../insights/routes.ts";
import { kioskEndpoints } from "../kiosks/routes.ts";
import { liveEndpoints } from "../live/routes.ts";
import { messageEndpoints } from "../notices/routes.ts";
import { ledgerEndpoints } from "../operations/audit/routes.ts";
import { backupEndpoints } from "../operations/backup/routes.ts";
import { privacyEndpoints } from "../operations/privacy/routes.ts";
import { subscriptionListEndpoints } from "../plans/list-routes.ts";
import { planEndpoints } from "../plans/routes.ts";
import { availabilityEndpoints } from "../schedule/routes.ts";
import { sheetEndpoints } from "../sheets/routes.ts";
import { teamEndpoints } from "../team/routes.ts";
import { sessionEndpoints } from "../team/session-routes.ts";
import { webhookEndpoints } from "../webhooks/routes.ts";
import { referenceEndpoints } from "./openapi/routes.ts";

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
