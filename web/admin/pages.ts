import type { FunctionComponent } from "preact";
import type { Role } from "../../domain/api/endpoint.ts";
import type { admin } from "../strings/admin.ts";
import { lazy } from "../ui/lazy.tsx";

export interface PageProps {
  /** The `:parameters` of the page's path. */
  params: Record<string, string>;
}

export type GroupName = keyof typeof admin.groups;

export interface Page {
  path: string;
  /** The least role that sees it. The Worker enforces the roles; this only spares people a refusal. */
  role: Role;
  View: FunctionComponent<PageProps>;
  /** The menu entry that it belongs to. Of the pages that share a name, the one with a group is the link. */
  name: keyof typeof admin.pages;
  group?: GroupName;
}

type PageCode = () => Promise<{ default: FunctionComponent<PageProps> }>;

function page(path: string, role: Role, code: PageCode, name: Page["name"], group?: GroupName): Page {
  return { path, role, name, group, View: lazy(async () => (await code()).default) };
}

/** Every staff page, in the menu's order. Its code, styles and strings are fetched when it is first opened. */
export const PAGES: Page[] = [
  page("/admin", "staff", () => import("./bookings/BookingsPage.tsx"), "bookings", "desk"),
  page("/admin/bookings/:reference", "staff", () => import("./booking/BookingPage.tsx"), "bookings"),
  page("/admin/availability", "staff", () => import("./availability/AvailabilityPage.tsx"), "availability", "setup"),
  page("/admin/calendar", "staff", () => import("./calendar/CalendarPage.tsx"), "calendar", "desk"),
  page("/admin/queue", "staff", () => import("./queue/QueuePage.tsx"), "queue", "desk"),
  page("/admin/new", "staff", () => import("./new-booking/NewBookingPage.tsx"), "newBooking", "desk"),
  page("/admin/services", "manager", () => import("./services/ServicesPage.tsx"), "services", "setup"),
  page("/admin/services/:slug", "manager", () => import("./services/ServicePage.tsx"), "services"),
  page("/admin/new-service", "manager", () => import("./services/ServicePage.tsx"), "services"),
  page("/admin/resources", "manager", () => import("./resources/ResourcesPage.tsx"), "resources", "setup"),
  page("/admin/resources/:slug", "manager", () => import("./resources/ResourcePage.tsx"), "resources"),
  page("/admin/new-resource", "manager", () => import("./resources/ResourcePage.tsx"), "resources"),
  page("/admin/blackouts", "manager", () => import("./blackouts/BlackoutsPage.tsx"), "blackouts", "setup"),
  page("/admin/settings", "manager", () => import("./settings/SettingsPage.tsx"), "settings", "setup"),
  page("/admin/spreadsheets", "manager", () => import("./sheets/SheetsPage.tsx"), "sheets", "system"),
  page("/admin/team", "admin", () => import("./team/TeamPage.tsx"), "team", "system"),
  page("/admin/health", "admin", () => import("./health/HealthPage.tsx"), "health", "system"),
  page("/admin/privacy", "admin", () => import("./privacy/PrivacyPage.tsx"), "privacy", "system"),
  page("/admin/waitlist", "staff", () => import("./waitlist/WaitlistPage.tsx"), "waitlist", "desk"),
  page("/admin/mail", "manager", () => import("./mail/MailPage.tsx"), "mail", "setup"),
  page("/admin/feeds", "staff", () => import("./feeds/FeedsPage.tsx"), "feeds", "setup"),
  page("/admin/share", "staff", () => import("./share/SharePage.tsx"), "share", "setup"),
  page("/admin/webhooks", "admin", () => import("./webhooks/WebhooksPage.tsx"), "webhooks", "system"),
  page("/admin/check-in", "staff", () => import("./check-in/CheckInPage.tsx"), "checkIn", "desk"),
  page("/admin/insights", "staff", () => import("./insights/InsightsPage.tsx"), "insights", "desk"),
  page("/admin/kiosks", "manager", () => import("./kiosks/KiosksPage.tsx"), "kiosks", "setup"),
  page("/admin/subscriptions", "staff", () => import("./subscriptions/SubscriptionsPage.tsx"), "subscriptions", "desk"),
  page(
    "/admin/subscriptions/:reference",
    "staff",
    () => import("./subscription/SubscriptionPage.tsx"),
    "subscriptions",
  ),
  page("/admin/plans", "manager", () => import("./plans/PlansPage.tsx"), "plans", "setup"),
  page("/admin/plans/:slug", "manager", () => import("./plans/PlanPage.tsx"), "plans"),
  page("/admin/new-plan", "manager", () => import("./plans/PlanPage.tsx"), "plans"),
];
