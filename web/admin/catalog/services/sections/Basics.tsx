import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { DAY_MINUTES } from "../../../../../domain/core/time/days.ts";
import { TextArea } from "../../../../ui/fields.tsx";
import { OptionalMoneyField } from "../../../editing/MoneyField.tsx";
import { NameField } from "../../../editing/NameFields.tsx";
import { NumberField } from "../../../editing/NumberField.tsx";
import { isTimetabled, refitted } from "../draft.ts";
import { services as text } from "../strings.ts";
import { fixedAt } from "./Appointment.tsx";
import { Needs } from "./Needs.tsx";
import type { SectionProps } from "./section.ts";

function Length({ draft, change }: SectionProps): JSX.Element {
  const { duration, rules } = draft;
  // The last length that could be read, for a class whose hours end with it.
  const sessionMinutes = useRef(isTimetabled(draft) ? duration.default : null);

  function type(minutes: number): void {
    const isFixed = Object.is(duration.min, duration.max);
    change({ duration: isFixed ? fixedAt(duration, minutes) : { ...duration, default: minutes } });
    if (sessionMinutes.current === null || !(minutes > 0 && minutes < DAY_MINUTES)) return;
    change({ rules: refitted(rules, sessionMinutes.current, minutes) });
    sessionMinutes.current = minutes;
  }

  return (
    <NumberField name="duration/default" label={text.appointment.length} value={duration.default} onChange={type} />
  );
}

/** What every service needs. */
export function Basics(props: SectionProps): JSX.Element {
  const { draft, change } = props;
  const { price, currency } = draft;
  // Retyping a price passes through an empty box, which must not forget whom it is for.
  const per = useRef(price?.per ?? (draft.capacityUnit === "seats" ? "attendee" : "booking"));
  per.current = price?.per ?? per.current;
  return (
    <>
      <NameField label={text.basics.name} value={draft} onChange={change} />
      <div class="field-row from-top">
        <Length {...props} />
        <OptionalMoneyField
          name="price/amountMinor"
          label={per.current === "attendee" ? text.price.perPerson : text.price.title}
          currency={currency}
          value={price?.amountMinor ?? null}
          onChange={(amountMinor) =>
            change({ price: amountMinor === null ? null : { amountMinor, currency, per: per.current } })
          }
        />
      </div>
      <Needs {...props} />
      <TextArea
        name="description"
        label={text.basics.description}
        hint={text.basics.descriptionHint}
        optional
        rows={2}
        value={draft.description}
        onChange={(description) => change({ description })}
      />
    </>
  );
}
