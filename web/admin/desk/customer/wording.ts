import { sumOf } from "../../../../domain/core/sum.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { formatDuration } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import type { LastVisit } from "./again.ts";
import { deskCustomer as text } from "./strings.ts";

export const nameOf = ({ name }: Pick<CustomerDetailsView, "name">): string => name ?? admin.nameless;

export const contactOf = ({ phone, email }: CustomerDetailsView): string =>
  [phone, email].filter(Boolean).join(" · ") || text.unreachable;

/** What "Book again" repeats. */
export function describeVisit(parts: LastVisit): string {
  const facts = [
    parts.map(({ serviceName }) => serviceName).join(" + "),
    [...new Set(parts.flatMap(({ staffName }) => staffName ?? []))].join(", "),
    formatDuration(sumOf(parts.map(({ durationMinutes }) => durationMinutes))),
  ];
  return text.lastVisit(facts.filter(Boolean).join(" · "));
}
