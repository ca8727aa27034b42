import type { Role } from "../../../domain/core/routes/endpoint.ts";

export const GROUPS = ["offer", "guests", "connections", "administration"] as const;
export type GroupName = (typeof GROUPS)[number];

/** The pages under Settings, in the order shown, each with the least role that sees it. */
export const SETTINGS = {
  settings: { group: "offer", path: "/admin/settings", role: "manager" },
  business: { group: "offer", path: "/admin/business", role: "manager" },
  services: { group: "offer", path: "/admin/services", role: "manager" },
  resources: { group: "offer", path: "/admin/resources", role: "manager" },
  blackouts: { group: "offer", path: "/admin/blackouts", role: "manager" },
  availability: { group: "offer", path: "/admin/availability", role: "staff" },
  plans: { group: "offer", path: "/admin/plans", role: "manager" },
  frontPage: { group: "guests", path: "/admin/front-page", role: "manager" },
  share: { group: "guests", path: "/admin/share", role: "staff" },
  mail: { group: "guests", path: "/admin/mail", role: "manager" },
  kiosks: { group: "guests", path: "/admin/kiosks", role: "manager" },
  feeds: { group: "connections", path: "/admin/feeds", role: "staff" },
  sheets: { group: "connections", path: "/admin/spreadsheets", role: "manager" },
  webhooks: { group: "connections", path: "/admin/webhooks", role: "admin" },
  team: { group: "administration", path: "/admin/team", role: "admin" },
  privacy: { group: "administration", path: "/admin/privacy", role: "admin" },
  health: { group: "administration", path: "/admin/health", role: "admin" },
} satisfies Record<string, { group: GroupName; path: string; role: Role }>;

export type SettingName = keyof typeof SETTINGS;
