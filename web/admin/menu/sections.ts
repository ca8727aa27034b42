import type { admin } from "../../staff/strings.ts";

export type SectionName = keyof typeof admin.sections;

export interface Section {
  name: SectionName;
  href: string;
  /** A path on a grid of 20. */
  icon: string;
}

const RING = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15";

export const SETTINGS_PATH = "/admin/setup";

/** The menu, the most used first. Every role has all of it. */
export const SECTIONS: Section[] = [
  { name: "diary", href: "/admin", icon: "M3 4.5h14v12.5h-14zM3 8.5h14M6.5 2.5v3M13.5 2.5v3" },
  { name: "toDo", href: "/admin/queue", icon: `${RING}M6.75 10.25l2.25 2.25 4.25-4.75` },
  { name: "bookings", href: "/admin/bookings", icon: "M7 5h10M7 10h10M7 15h10M3 5h.5M3 10h.5M3 15h.5" },
  {
    name: "customers",
    href: "/admin/customers",
    icon: "M10 3a3.25 3.25 0 1 0 0 6.5a3.25 3.25 0 0 0 0-6.5M3.5 17c.5-3 3-4.5 6.5-4.5s6 1.5 6.5 4.5",
  },
  {
    name: "cashUp",
    href: "/admin/cash-up",
    icon: "M2 5h16v10h-16zM10 8a2 2 0 1 0 0 4a2 2 0 0 0 0-4M5 10h.1M15 10h-.1",
  },
  { name: "insights", href: "/admin/insights", icon: "M3 17h14M5.5 14v-4M10 14v-10.5M14.5 14v-7" },
  {
    name: "handbook",
    href: "/manuals",
    icon: "M10 5.5c-2-1.5-4.5-1.75-7.5-1.5v11.5c3-.25 5.5 0 7.5 1.5c2-1.5 4.5-1.75 7.5-1.5v-11.5c-3-.25-5.5 0-7.5 1.5v11.5",
  },
  {
    name: "settings",
    href: SETTINGS_PATH,
    icon: "M3 6h8m4 0h2M3 14h2m4 0h8M13 4a2 2 0 1 0 0 4a2 2 0 0 0 0-4M7 12a2 2 0 1 0 0 4a2 2 0 0 0 0-4",
  },
];
