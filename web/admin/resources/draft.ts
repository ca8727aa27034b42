import type { SavedResource } from "../../../domain/api/resources.ts";
import type { ResourceSettings } from "../../../domain/catalog/resource.ts";
import { type Hours, officeHours } from "../catalog/WeeklyHours.tsx";

export const KINDS = ["staff", "room", "equipment"] as const;

/** The form as typed. The hours are kept while "always" is chosen, so that switching back loses nothing. */
export interface Draft extends Pick<SavedResource, "slug" | "name" | "kind" | "timezone"> {
  capacity: string;
  available: "always" | "weekly";
  hours: Hours[];
}

export const blankResource = (timezone: string): SavedResource => ({
  slug: "",
  name: "",
  kind: "staff",
  timezone,
  capacity: 1,
  hours: null,
  version: 0,
});

export const draftOf = ({ version: _, capacity, hours, ...plain }: SavedResource): Draft => ({
  ...plain,
  capacity: String(capacity),
  available: hours ? "weekly" : "always",
  hours: hours ?? [officeHours()],
});

export const settingsOf = ({ slug: _, capacity, available, hours, ...plain }: Draft): ResourceSettings => ({
  ...plain,
  capacity: Number(capacity.normalize("NFKC")),
  hours: available === "weekly" ? hours : null,
});
