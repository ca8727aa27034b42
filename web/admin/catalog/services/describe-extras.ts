import type { Question } from "../../../../domain/catalog/extras.ts";
import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { extras as text } from "../../../strings/admin-service-extras.ts";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";

const describeQuestion = ({ label, type, required, options }: Question): string =>
  [label, text.questions.types[type], type === "choice" && options.join(", "), required && text.questions.required]
    .filter(Boolean)
    .join(" · ");

export function describeExtras(service: ServiceSettings): Description {
  const { price, checkInGraceMinutes: graceMinutes } = service;
  const { yes, no } = catalog;
  const money = (amountMinor: number): string => (price ? formatMoney(amountMinor, price.currency) : "");
  return {
    [text.questions.title]: service.questions.map(describeQuestion).join("\n"),
    [text.price.title]: price ? `${money(price.amountMinor)} ${price.currency} · ${text.price.pers[price.per]}` : "",
    [text.addOns.title]: service.addOns
      .map(({ name, amountMinor, maxQuantity }) => `${name} · ${money(amountMinor)} · ${text.addOns.upTo(maxQuantity)}`)
      .join("\n"),
    [text.fees.title]: service.cancellationFees
      .map(({ withinHours, percent }) => text.fees.tier(formatDuration(Math.round(withinHours * 60)), percent))
      .join("\n"),
    [text.attendance.series]: service.offersSeries ? yes : no,
    [text.attendance.checkIn]: graceMinutes === null ? no : text.attendance.within(formatDuration(graceMinutes)),
    [text.reminders.title]: service.reminderMinutes.map(formatDuration).join(", "),
  };
}
