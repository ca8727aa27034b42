import type { ResourceSettings } from "../../../../domain/catalog/resource.ts";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { officeHours } from "../parts/WeeklyHours.tsx";
import type { Hours } from "../parts/week.ts";

export const KINDS = ["staff", "room", "equipment"] as const;

/** The form as typed. The hours are kept while "always" is chosen, so that switching back loses nothing. */
export interface Draft extends Pick<SavedResource, "slug" | "name" | "kind" | "timezone" | "capacity" | "overrides"> {
  available: "always" | "weekly";
  hours: Hours[];
}

export const newDraft = (timezone: string): Draft => ({
  slug: "",
  name: "",
  kind: "staff",
  timezone,
  capacity: 1,
  overrides: [],
  available: "always",
  hours: [officeHours()],
});

export const draftOf = ({ version: _, hours, ...plain }: SavedResource): Draft => ({
  ...plain,
  available: hours ? "weekly" : "always",
  hours: hours ?? [officeHours()],
});

export const settingsOf = ({ slug: _, available, hours, ...plain }: Draft): ResourceSettings => ({
  ...plain,
  hours: available === "weekly" ? hours : null,
});
