import type { BookingView } from "../../../domain/api/views.ts";
import { LIMITS } from "../../../domain/limits.ts";
import { common } from "../../strings/common.ts";
import { manageExtras } from "../../strings/manage-extras.ts";
import type { Problem } from "../../ui/useSubmit.ts";

/** The guest who booked, and each participant who has not declined. */
export const placesNamed = ({ participants }: BookingView): number =>
  1 + participants.filter(({ status }) => status !== "declined").length;

export function nameProblems(name: string): Problem[] {
  const { length } = [...name.trim()];
  if (length === 0) return [{ field: "name", message: manageExtras.participants.nameMissing }];
  return length > LIMITS.name ? [{ field: "name", message: common.tooLong(common.labels.name, LIMITS.name) }] : [];
}
