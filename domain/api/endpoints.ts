import { accountEndpoints } from "../accounts/routes.ts";
import { deskEndpoints } from "../booking/desk-routes.ts";
import { guestEndpoints } from "../booking/guest-routes.ts";
import { participantEndpoints } from "../booking/party/participant-routes.ts";
import { amendmentEndpoints } from "../booking/party/routes.ts";
import { pricingEndpoints } from "../booking/pricing/routes.ts";
import { bookingView } from "../booking/schemas/answers.ts";
import { seriesEndpoints } from "../booking/series/routes.ts";
import { visitAvailabilityEndpoints, visitEndpoints } from "../booking/visit/routes.ts";
import { waitlistEndpoints } from "../booking/waitlist/routes.ts";
import { brandingEndpoints } from "../branding/routes.ts";
import { resourceEndpoints } from "../catalog/resource-routes.ts";
import { catalogEndpointsWith } from "../catalog/routes.ts";
import { customerEndpoints } from "../customers/routes.ts";
import { dayReplayEndpoints } from "../day-replay/routes.ts";
import { calendarEndpoints } from "../diary/routes.ts";
import { disruptionEndpoints } from "../disruptions/routes.ts";
import { embeddingEndpoints } from "../embedding/routes.ts";
import { feedEndpoints } from "../feeds/routes.ts";
import { firstRunEndpoints } from "../first-run/routes.ts";
import { fitEndpoints } from "../fits/routes.ts";
import { frontPageEndpoints } from "../front-page/routes.ts";
import { handbookEndpoints, inspectionEndpoints } from "../handbook/routes.ts";
import { insightEndpoints } from "../insights/routes.ts";
import { kioskEndpoints } from "../kiosks/routes.ts";
import { liveEndpoints } from "../live/routes.ts";
import { misfitEndpoints } from "../misfits/routes.ts";
import { noticeEndpoints } from "../notices/routes.ts";
import { auditEndpoints } from "../operations/audit/routes.ts";
import { backupEndpoints } from "../operations/backup/routes.ts";
import { healthEndpoints } from "../operations/health/routes.ts";
import { privacyEndpoints } from "../operations/privacy/routes.ts";
import { subscriptionListEndpoints } from "../plans/list-routes.ts";
import { planEndpoints } from "../plans/routes.ts";
import { availabilityEndpoints } from "../schedule/routes.ts";
import { sheetEndpoints } from "../sheets/routes.ts";
import { takingEndpoints } from "../takings/routes.ts";
import { teamEndpoints } from "../team/routes.ts";
import { sessionEndpoints } from "../team/session-routes.ts";
import { toDoEndpoints } from "../to-do/routes.ts";
import { webhookEndpoints } from "../webhooks/routes.ts";
import { openApiEndpoints } from "./openapi/routes.ts";

/** The whole HTTP API, in the reference's order. The web app imports only its type. */
export const endpoints = {
  ...catalogEndpointsWith(bookingView),
  ...guestEndpoints,
  ...availabilityEndpoints,
  ...visitAvailabilityEndpoints,
  ...waitlistEndpoints,
  ...seriesEndpoints,
  ...visitEndpoints,
  ...pricingEndpoints,
  ...amendmentEndpoints,
  ...participantEndpoints,
  ...deskEndpoints,
  ...resourceEndpoints,
  ...misfitEndpoints,
  ...planEndpoints,
  ...subscriptionListEndpoints,
  ...customerEndpoints,
  ...accountEndpoints,
  ...kioskEndpoints,
  ...calendarEndpoints,
  ...disruptionEndpoints,
  ...dayReplayEndpoints,
  ...takingEndpoints,
  ...firstRunEndpoints,
  ...toDoEndpoints,
  ...fitEndpoints,
  ...insightEndpoints,
  ...sheetEndpoints,
  ...noticeEndpoints,
  ...feedEndpoints,
  ...webhookEndpoints,
  ...liveEndpoints,
  ...brandingEndpoints,
  ...frontPageEndpoints,
  ...embeddingEndpoints,
  ...sessionEndpoints,
  ...teamEndpoints,
  ...healthEndpoints,
  ...auditEndpoints,
  ...backupEndpoints,
  ...privacyEndpoints,
  ...handbookEndpoints,
  ...inspectionEndpoints,
  ...openApiEndpoints,
};

export type Endpoints = typeof endpoints;

export type Route = keyof Endpoints;
