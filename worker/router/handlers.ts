import type { Endpoints } from "../../domain/api/endpoints.ts";
import type { Handlers } from "../http/handler.ts";
import { accountHandlers } from "./accounts.ts";
import { availabilityHandlers } from "./availability.ts";
import { backupHandlers } from "./backup.ts";
import { brandingHandlers } from "./branding.ts";
import { calendarHandlers } from "./calendar.ts";
import { catalogHandlers } from "./catalog.ts";
import { deskHandlers } from "./desk.ts";
import { embeddingHandlers } from "./embedding.ts";
import { feedHandlers } from "./feeds.ts";
import { guestHandlers } from "./guests.ts";
import { handbookHandlers } from "./handbook.ts";
import { inspectionHandlers } from "./handbook-inspection.ts";
import { insightHandlers } from "./insights.ts";
import { kioskHandlers } from "./kiosk.ts";
import { ledgerHandlers } from "./ledger.ts";
import { lifecycleHandlers } from "./lifecycle.ts";
import { liveHandlers } from "./live.ts";
import { messageHandlers } from "./messages.ts";
import { participantHandlers } from "./participants.ts";
import { planHandlers } from "./plans.ts";
import { privacyHandlers } from "./privacy.ts";
import { referenceHandlers } from "./reference.ts";
import { resourceHandlers } from "./resources.ts";
import { sessionHandlers } from "./session.ts";
import { sheetHandlers } from "./sheets.ts";
import { subscriptionListHandlers } from "./subscription-list.ts";
import { teamHandlers } from "./team.ts";
import { waitingHandlers } from "./waiting.ts";
import { webhookHandlers } from "./webhooks.ts";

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
