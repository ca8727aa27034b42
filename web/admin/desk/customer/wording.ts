import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { formatDuration } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { deskCustomer as text } from "./strings.ts";

export const nameOf = ({ name }: Pick<CustomerDetailsView, "name">): string => name ?? admin.nameless;

export const contactOf = ({ phone, email }: CustomerDetailsView): string =>
  [phone, email].filter(Boolean).join(" · ") || text.unreachable;

/** What "Book again" repeats. */
export const describeVisit = ({ serviceName, staffName, durationMinutes }: BookingView): string =>
  text.lastVisit([serviceName, staffName, formatDuration(durationMinutes)].filter(Boolean).join(" · "));
