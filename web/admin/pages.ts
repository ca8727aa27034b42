import type { FunctionComponent } from "preact";
import type { Role } from "../../domain/core/routes/endpoint.ts";
import type { admin } from "../staff/strings.ts";
import { lazy } from "../ui/lazy.tsx";
import type { PageProps } from "./parts/page.ts";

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
  page("/admin", "staff", () => import("./booking/list/BookingsPage.tsx"), "bookings", "desk"),
  page("/admin/bookings/:reference", "staff", () => import("./booking/record/BookingPage.tsx"), "bookings"),
  page(
    "/admin/availability",
    "staff",
    () => import("./catalog/availability/AvailabilityPage.tsx"),
    "availability",
    "setup",
  ),
  page("/admin/calendar", "staff", () => import("./diary/CalendarPage.tsx"), "calendar", "desk"),
  page("/admin/queue", "staff", () => import("./booking/queue/QueuePage.tsx"), "queue", "desk"),
  page("/admin/new", "staff", () => import("./booking/new/NewBookingPage.tsx"), "newBooking", "desk"),
  page("/admin/customers", "staff", () => import("./customers/list/CustomersPage.tsx"), "customers", "desk"),
  page("/admin/customers/:id", "staff", () => import("./customers/record/CustomerPage.tsx"), "customers"),
  page("/admin/customers/:id/:view", "staff", () => import("./customers/record/CustomerPage.tsx"), "customers"),
  page("/admin/services", "manager", () => import("./catalog/services/ServicesPage.tsx"), "services", "setup"),
  page("/admin/services/:slug", "manager", () => import("./catalog/services/ServicePage.tsx"), "services"),
  page("/admin/new-service", "manager", () => import("./catalog/services/ServicePage.tsx"), "services"),
  page("/admin/resources", "manager", () => import("./catalog/resources/ResourcesPage.tsx"), "resources", "setup"),
  page("/admin/resources/:slug", "manager", () => import("./catalog/resources/ResourcePage.tsx"), "resources"),
  page("/admin/new-resource", "manager", () => import("./catalog/resources/ResourcePage.tsx"), "resources"),
  page("/admin/blackouts", "manager", () => import("./catalog/blackouts/BlackoutsPage.tsx"), "blackouts", "setup"),
  page("/admin/settings", "manager", () => import("./branding/SettingsPage.tsx"), "settings", "setup"),
  page("/admin/spreadsheets", "manager", () => import("./sheets/SheetsPage.tsx"), "sheets", "system"),
  page("/admin/team", "admin", () => import("./team/TeamPage.tsx"), "team", "system"),
  page("/admin/health", "admin", () => import("./operations/health/HealthPage.tsx"), "health", "system"),
  page("/admin/privacy", "admin", () => import("./operations/privacy/PrivacyPage.tsx"), "privacy", "system"),
  page("/admin/waitlist", "staff", () => import("./booking/waitlist/WaitlistPage.tsx"), "waitlist", "desk"),
  page("/admin/mail", "manager", () => import("./notices/MailPage.tsx"), "mail", "setup"),
  page("/admin/feeds", "staff", () => import("./feeds/FeedsPage.tsx"), "feeds", "setup"),
  page("/admin/share", "staff", () => import("./embedding/SharePage.tsx"), "share", "setup"),
  page("/admin/webhooks", "admin", () => import("./webhooks/WebhooksPage.tsx"), "webhooks", "system"),
  page("/admin/check-in", "staff", () => import("./booking/check-in/CheckInPage.tsx"), "checkIn", "desk"),
  page("/admin/insights", "staff", () => import("./insights/InsightsPage.tsx"), "insights", "desk"),
  page("/admin/kiosks", "manager", () => import("./kiosks/KiosksPage.tsx"), "kiosks", "setup"),
  page(
    "/admin/subscriptions",
    "staff",
    () => import("./plans/subscription-list/SubscriptionsPage.tsx"),
    "subscriptions",
    "desk",
  ),
  page(
    "/admin/subscriptions/:reference",
    "staff",
    () => import("./plans/subscription/SubscriptionPage.tsx"),
    "subscriptions",
  ),
  page("/admin/plans", "manager", () => import("./plans/editor/PlansPage.tsx"), "plans", "setup"),
  page("/admin/plans/:slug", "manager", () => import("./plans/editor/PlanPage.tsx"), "plans"),
  page("/admin/new-plan", "manager", () => import("./plans/editor/PlanPage.tsx"), "plans"),
];
