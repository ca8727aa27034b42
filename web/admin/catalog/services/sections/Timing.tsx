import type { JSX } from "preact";
import type { StaffTerms } from "../../../../../domain/catalog/timing.ts";
import { allowsOwnLengths } from "../../../../../domain/catalog/timing-checks.ts";
import { decimalOf } from "../../../../../domain/core/money.ts";
import { formatMoney } from "../../../../language/money.ts";
import { OptionalMoneyField } from "../../../editing/MoneyField.tsx";
import { OptionalNumberField } from "../../../editing/NumberField.tsx";
import { namesOf } from "../describe.ts";
import { termsToSave } from "../draft.ts";
import { services } from "../strings.ts";
import { Pause } from "./Pause.tsx";
import type { SectionProps } from "./section.ts";
import "./Timing.css";

const text = services.terms;

function OwnTerms({ draft, change, setup, staff }: SectionProps & { staff: string }): JSX.Element {
  const { price, currency, duration, staffTerms = [] } = draft;
  const own = staffTerms.find((each) => each.staff === staff);
  const sentAt = termsToSave(draft)?.findIndex((each) => each.staff === staff) ?? -1;
  const path = `staffTerms/${sentAt < 0 ? `of-${staff}` : sentAt}`;
  const usual = price && Number.isFinite(price.amountMinor) ? price.amountMinor : null;

  function set(part: Partial<StaffTerms>): void {
    const edited = { ...own, staff, ...part };
    const all = own ? staffTerms.with(staffTerms.indexOf(own), edited) : [...staffTerms, edited];
    const filled = all.filter((each) => (each.amountMinor ?? each.durationMinutes) !== undefined);
    change({ staffTerms: filled.length > 0 ? filled : undefined });
  }

  return (
    <fieldset class="own-terms">
      <legend>{namesOf([staff], setup.resources)}</legend>
      <div class="field-row">
        {allowsOwnLengths(draft) && (
          <OptionalNumberField
            name={`${path}/durationMinutes`}
            label={text.minutes}
            placeholder={duration.default > 0 ? String(duration.default) : ""}
            value={own?.durationMinutes ?? null}
            onChange={(minutes) => set({ durationMinutes: minutes ?? undefined })}
          />
        )}
        {price && (
          <OptionalMoneyField
            name={`${path}/amountMinor`}
            label={text.price}
            currency={currency}
            placeholder={usual === null ? "" : decimalOf(usual, currency)}
            whenEmpty={usual === null ? text.asService : text.usual(formatMoney(usual, currency))}
            value={own?.amountMinor ?? null}
            onChange={(amountMinor) => set({ amountMinor: amountMinor ?? undefined })}
          />
        )}
      </div>
    </fieldset>
  );
}

/** What depends on the person: when they are free meanwhile, and what each of them takes and charges. */
export function Timing(props: SectionProps): JSX.Element {
  const { draft } = props;
  if (draft.staff.length === 0) return <p class="muted">{text.needsPeople}</p>;
  const hasLengths = allowsOwnLengths(draft);
  return (
    <>
      <Pause {...props} />
      <h3>{text.title}</h3>
      <div class="muted small">
        {(hasLengths || draft.price) && <p>{text.hint}</p>}
        <p>{draft.price ? text.cheapest : text.needsPrice}</p>
        {!hasLengths && <p>{text.needsOneLength}</p>}
      </div>
      {(hasLengths || draft.price) && draft.staff.map((slug) => <OwnTerms key={slug} {...props} staff={slug} />)}
    </>
  );
}
