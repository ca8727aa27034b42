import type { FunctionComponent } from "preact";
import type { Role } from "../../domain/core/routes/endpoint.ts";
import { admin } from "../staff/strings.ts";
import { lazy } from "../ui/lazy.tsx";
import { SETTINGS_PATH, type SectionName } from "./menu/sections.ts";
import type { PageProps } from "./parts/page.ts";
import { SETTINGS, type SettingName } from "./settings/entries.ts";

export interface Page {
  path: string;
  /** The least role that sees it. The Worker enforces the roles; this only spares people a refusal. */
  role: Role;
  View: FunctionComponent<PageProps>;
  /** The menu entry that it belongs to. */
  section: SectionName;
  /** Its label, if it is one of its section's tabs. */
  tab?: string;
  /** Set if the Settings page lists it. */
  isSetting?: true;
}

type PageCode = () => Promise<{ default: FunctionComponent<PageProps> }>;

function page(section: SectionName, path: string, code: PageCode, more: Partial<Page> = {}): Page {
  return { section, path, role: "staff", View: lazy(async () => (await code()).default), ...more };
}

const setting = (name: SettingName, code: PageCode): Page =>
  page("settings", SETTINGS[name].path, code, { role: SETTINGS[name].role, isSetting: true });

const editor = (path: string, code: PageCode): Page => page("settings", path, code, { role: "manager" });

const diary = page("diary", "/admin", () => import("./diary/DiaryPage.tsx"));

/** Every staff page. Its code, styles and strings are fetched when it is first opened. */
export const PAGES: Page[] = [
  diary,
  { ...diary, path: "/admin/calendar" },
  page("toDo", "/admin/queue", () => import("./to-do/ToDoPage.tsx")),

  page("bookings", "/admin/bookings", () => import("./booking/list/BookingsPage.tsx"), { tab: admin.listTab }),
  page("bookings", "/admin/waitlist", () => import("./booking/waitlist/WaitlistPage.tsx"), {
    tab: admin.pages.waitlist,
  }),
  page("bookings", "/admin/check-in", () => import("./booking/check-in/CheckInPage.tsx"), { tab: admin.pages.checkIn }),
  page("bookings", "/admin/new", () => import("./booking/new/NewBookingPage.tsx"), { tab: admin.pages.newBooking }),
  page("bookings", "/admin/bookings/:reference", () => import("./booking/record/BookingPage.tsx")),

  page("customers", "/admin/customers", () => import("./customers/list/CustomersPage.tsx"), {
    tab: admin.listTab,
  }),
  page("customers", "/admin/subscriptions", () => import("./plans/subscription-list/SubscriptionsPage.tsx"), {
    tab: admin.pages.subscriptions,
  }),
  page("customers", "/admin/customers/:id", () => import("./customers/record/CustomerPage.tsx")),
  page("customers", "/admin/customers/:id/:view", () => import("./customers/record/CustomerPage.tsx")),
  page("customers", "/admin/subscriptions/:reference", () => import("./plans/subscription/SubscriptionPage.tsx")),

  page("cashUp", "/admin/cash-up", () => import("./takings/CashUpPage.tsx")),
  page("insights", "/admin/insights", () => import("./insights/InsightsPage.tsx")),

  page("settings", SETTINGS_PATH, () => import("./settings/OverviewPage.tsx")),
  setting("services", () => import("./catalog/services/ServicesPage.tsx")),
  editor("/admin/services/:slug", () => import("./catalog/services/ServicePage.tsx")),
  editor("/admin/new-service", () => import("./catalog/services/ServicePage.tsx")),
  editor("/admin/start", () => import("./first-run/FirstRunPage.tsx")),
  setting("frontPage", () => import("./front-page/FrontPagePage.tsx")),
  setting("business", () => import("./catalog/business/BusinessPage.tsx")),
  setting("resources", () => import("./catalog/resources/ResourcesPage.tsx")),
  editor("/admin/resources/:slug", () => import("./catalog/resources/ResourcePage.tsx")),
  editor("/admin/new-resource", () => import("./catalog/resources/ResourcePage.tsx")),
  setting("plans", () => import("./plans/editor/PlansPage.tsx")),
  editor("/admin/plans/:slug", () => import("./plans/editor/PlanPage.tsx")),
  editor("/admin/new-plan", () => import("./plans/editor/PlanPage.tsx")),
  setting("availability", () => import("./catalog/availability/AvailabilityPage.tsx")),
  setting("blackouts", () => import("./catalog/blackouts/BlackoutsPage.tsx")),
  setting("settings", () => import("./branding/SettingsPage.tsx")),
  setting("mail", () => import("./notices/MailPage.tsx")),
  setting("share", () => import("./embedding/SharePage.tsx")),
  setting("kiosks", () => import("./kiosks/KiosksPage.tsx")),
  setting("feeds", () => import("./feeds/FeedsPage.tsx")),
  setting("sheets", () => import("./sheets/SheetsPage.tsx")),
  setting("webhooks", () => import("./webhooks/WebhooksPage.tsx")),
  setting("team", () => import("./team/TeamPage.tsx")),
  setting("privacy", () => import("./operations/privacy/PrivacyPage.tsx")),
  setting("health", () => import("./operations/health/HealthPage.tsx")),
];
