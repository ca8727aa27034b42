import type { Endpoints } from "../../domain/api/endpoints.ts";
import { accountHandlers } from "../accounts/routes.ts";
import { deskHandlers } from "../booking/desk-routes.ts";
import { guestHandlers } from "../booking/guest-routes.ts";
import { participantHandlers } from "../booking/party/participant-routes.ts";
import { lifecycleHandlers } from "../booking/pricing/routes.ts";
import { waitingHandlers } from "../booking/waitlist/routes.ts";
import { brandingHandlers } from "../branding/routes.ts";
import { calendarHandlers } from "../calendar/routes.ts";
import { resourceHandlers } from "../catalog/resource-routes.ts";
import { catalogHandlers } from "../catalog/routes.ts";
import { embeddingHandlers } from "../embedding/routes.ts";
import { feedHandlers } from "../feeds/routes.ts";
import { liveHandlers } from "../followers/live/routes.ts";
import { inspectionHandlers } from "../handbook/inspection-routes.ts";
import { handbookHandlers } from "../handbook/routes.ts";
import { insightHandlers } from "../insights/routes.ts";
import { kioskHandlers } from "../kiosks/routes.ts";
import { messageHandlers } from "../notices/routes.ts";
import { ledgerHandlers } from "../operations/audit/routes.ts";
import { backupHandlers } from "../operations/backup/routes.ts";
import { privacyHandlers } from "../operations/privacy/routes.ts";
import { subscriptionListHandlers } from "../plans/list-routes.ts";
import { planHandlers } from "../plans/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { availabilityHandlers } from "../schedule/routes.ts";
import { sheetHandlers } from "../sheets/routes.ts";
import { teamHandlers } from "../team/routes.ts";
import { sessionHandlers } from "../team/session-routes.ts";
import { webhookHandlers } from "../webhooks/routes.ts";
import { referenceHandlers } from "./openapi.ts";

/** Matched in this order, so the routes of a rush come first. */
export const handlers: Handlers<Endpoints> = {
  ...guestHandlers,
  ...availabilityHandlers,
  ...sessionHandlers,
  ...resourceHandlers,
  ...teamHandlers,
  ...sheetHandlers,
  ...calendarHandlers,
  ...brandingHandlers,
  ...ledgerHandlers,
  ...privacyHandlers,
  ...backupHandlers,
  ...waitingHandlers,
  ...liveHandlers,
  ...messageHandlers,
  ...feedHandlers,
  ...webhookHandlers,
  ...embeddingHandlers,
  ...referenceHandlers,
  ...lifecycleHandlers,
  ...participantHandlers,
  ...kioskHandlers,
  ...accountHandlers,
  ...insightHandlers,
  ...planHandlers,
  ...subscriptionListHandlers,
  ...deskHandlers,
  ...catalogHandlers,
  ...handbookHandlers,
  ...inspectionHandlers,
};
