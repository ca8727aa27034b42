import type { Endpoints } from "../../domain/api/endpoints.ts";
import { eraseAccount, exportAccount } from "../accounts/accounts.ts";
import { accountHandlers } from "../accounts/routes.ts";
import { deskHandlers } from "../booking/desk-routes.ts";
import { guestHandlers } from "../booking/guest-routes.ts";
import { participantHandlers } from "../booking/party/participant-routes.ts";
import { amendmentHandlers } from "../booking/party/routes.ts";
import { pricingHandlers } from "../booking/pricing/routes.ts";
import { seriesHandlers } from "../booking/series/routes.ts";
import { visitHandlers } from "../booking/visit/routes.ts";
import { waitlistHandlers } from "../booking/waitlist/routes.ts";
import { brandingHandlers } from "../branding/routes.ts";
import { fixDiscountCurrencies } from "../catalog/discount-currencies.ts";
import { resourceHandlers } from "../catalog/resource-routes.ts";
import { catalogHandlers } from "../catalog/routes.ts";
import { recordKeepingHandlers } from "../customers/keep-record.ts";
import { customerHandlers } from "../customers/routes.ts";
import { dayReplayHandlers } from "../day-replay/routes.ts";
import { calendarHandlers } from "../diary/routes.ts";
import { disruptionHandlers } from "../disruptions/routes.ts";
import { embeddingHandlers } from "../embedding/routes.ts";
import { alsoErasingTakers } from "../fair-use/erasure.ts";
import { feedHandlers } from "../feeds/routes.ts";
import { firstRunHandlers } from "../first-run/routes.ts";
import { fitHandlers } from "../fits/routes.ts";
import { liveHandlers } from "../followers/live/routes.ts";
import { frontPageHandlers } from "../front-page/routes.ts";
import { inspectionHandlers } from "../handbook/inspection-routes.ts";
import { handbookHandlers } from "../handbook/routes.ts";
import { clearingHandbook, sync } from "../handbook/sync.ts";
import { insightHandlers } from "../insights/routes.ts";
import { kioskHandlers } from "../kiosks/routes.ts";
import { misfitHandlers } from "../misfits/routes.ts";
import { noticeHandlers } from "../notices/routes.ts";
import { auditHandlers } from "../operations/audit/routes.ts";
import { backupHandlersWith } from "../operations/backup/routes.ts";
import { healthHandlers } from "../operations/health/routes.ts";
import { privacyHandlersWith } from "../operations/privacy/routes.ts";
import { subscriptionListHandlers } from "../plans/list-routes.ts";
import { planHandlers } from "../plans/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { availabilityHandlers } from "../schedule/routes.ts";
import { visitAvailabilityHandlers } from "../schedule/visits.ts";
import { sheetHandlers } from "../sheets/routes.ts";
import { takingHandlers } from "../takings/routes.ts";
import { teamHandlers } from "../team/routes.ts";
import { sessionHandlers } from "../team/session-routes.ts";
import { toDoHandlers } from "../to-do/routes.ts";
import { webhookHandlers } from "../webhooks/routes.ts";
import { openApiHandlers } from "./openapi.ts";

/** Matched in this order, so the routes of a rush come first. */
export const handlers: Handlers<Endpoints> = {
  ...guestHandlers,
  ...availabilityHandlers,
  ...visitAvailabilityHandlers,
  ...waitlistHandlers,
  ...seriesHandlers,
  ...visitHandlers,
  ...pricingHandlers,
  ...amendmentHandlers,
  ...participantHandlers,
  ...deskHandlers,
  ...catalogHandlers,
  ...resourceHandlers,
  ...misfitHandlers,
  ...planHandlers,
  ...subscriptionListHandlers,
  ...customerHandlers,
  ...recordKeepingHandlers,
  ...accountHandlers,
  ...kioskHandlers,
  ...calendarHandlers,
  ...disruptionHandlers,
  ...dayReplayHandlers,
  ...takingHandlers,
  ...firstRunHandlers,
  ...toDoHandlers,
  ...fitHandlers,
  ...insightHandlers,
  ...sheetHandlers,
  ...noticeHandlers,
  ...feedHandlers,
  ...webhookHandlers,
  ...liveHandlers,
  ...brandingHandlers,
  ...frontPageHandlers,
  ...embeddingHandlers,
  ...sessionHandlers,
  ...teamHandlers,
  ...healthHandlers,
  ...auditHandlers,
  ...backupHandlersWith({
    clearing: clearingHandbook,
    refresh: (db) => Promise.all([sync(db, null), fixDiscountCurrencies(db).run()]),
  }),
  ...alsoErasingTakers(privacyHandlersWith({ eraseAccount, exportAccount })),
  ...handbookHandlers,
  ...inspectionHandlers,
  ...openApiHandlers,
};
