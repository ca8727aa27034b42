import type { Question } from "../../../../domain/catalog/extras.ts";
import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { catalog } from "../../editing/strings.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { services } from "./strings.ts";

const describeQuestion = ({ label, type, required, options }: Question): string =>
  [
    label,
    services.questions.types[type],
    type === "choice" && options.join(", "),
    required && services.questions.required,
  ]
    .filter(Boolean)
    .join(" · ");

export function describeExtras(service: ServiceSettings): Description {
  const { price, checkInGraceMinutes: graceMinutes } = service;
  const { yes, no } = catalog;
  const money = (amountMinor: number): string => (price ? formatMoney(amountMinor, price.currency) : "");
  return {
    [services.questions.title]: service.questions.map(describeQuestion).join("\n"),
    [services.guestForm.phone]: service.requiresPhone ? yes : no,
    [services.guestForm.reading]: services.guestForm.readings[service.nameReading ?? "none"],
    [services.guestForm.folded]: service.foldsReview ? yes : no,
    [services.price.title]: price
      ? `${money(price.amountMinor)} ${price.currency} · ${services.price.pers[price.per]}`
      : "",
    [services.addOns.title]: service.addOns
      .map(({ name, amountMinor, maxQuantity, extraMinutes }) =>
        [
          name,
          money(amountMinor),
          services.addOns.upTo(maxQuantity),
          extraMinutes && `+${formatDuration(extraMinutes)}`,
        ]
          .filter(Boolean)
          .join(" · "),
      )
      .join("\n"),
    [services.fees.title]: service.cancellationFees
      .map(({ withinHours, percent }) => services.fees.tier(formatDuration(Math.round(withinHours * 60)), percent))
      .join("\n"),
    [services.attendance.series]: service.offersSeries ? yes : no,
    [services.attendance.checkIn]:
      graceMinutes === null ? no : services.attendance.within(formatDuration(graceMinutes)),
    [services.reminders.title]: service.reminderMinutes.map(formatDuration).join(", "),
  };
}
