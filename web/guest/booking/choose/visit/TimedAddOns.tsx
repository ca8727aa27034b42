import type { JSX } from "preact";
import { formatDuration } from "../../../../language/clock.ts";
import { formatMoney } from "../../../../language/money.ts";
import { quantityIn } from "../../../../ui/booking/add-ons.ts";
import { steps } from "../../../../ui/schedule/durations.ts";
import { timedAddOnsOf } from "../parts.ts";
import type { Part } from "../terms.ts";
import { chooseAddOn } from "./edits.ts";

/** The add-ons that make a booking longer. The others are offered with the details. */
export function TimedAddOns({ parts }: { parts: Part[] }): JSX.Element {
  const rows = parts.flatMap(({ service, addOns = [] }, index) =>
    timedAddOnsOf(service).map(({ key, name, amountMinor, extraMinutes = 0, maxQuantity }) => {
      const quantity = quantityIn(addOns, key);
      const choose = (count: number): void => chooseAddOn(parts, service, { key, quantity: count });
      const facts = [
        parts.length > 1 && service.name,
        `+${formatDuration(extraMinutes)}`,
        service.price && `+${formatMoney(amountMinor, service.price.currency)}`,
      ];
      const id = `add-on-${index}-${key}`;
      return (
        <li key={id} class="visit-row">
          <label for={id}>
            {name} <small>{facts.filter(Boolean).join(" · ")}</small>
          </label>
          {maxQuantity > 1 ? (
            <select id={id} value={quantity} onChange={(event) => choose(Number(event.currentTarget.value))}>
              {steps(0, maxQuantity, 1).map((count) => (
                <option key={count} value={count}>
                  {count}
                </option>
              ))}
            </select>
          ) : (
            <input id={id} type="checkbox" checked={quantity > 0} onChange={() => choose(quantity > 0 ? 0 : 1)} />
          )}
        </li>
      );
    }),
  );
  return <ul>{rows}</ul>;
}
