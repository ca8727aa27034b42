import type { JSX } from "preact";
import { QUOTA_PERIODS } from "../../../../domain/catalog/vocabulary.ts";
import { Radios } from "../../../ui/choices.tsx";
import { Link } from "../../../ui/router.tsx";
import { CheckboxGroup } from "../../editing/CheckboxGroup.tsx";
import { MoneyField } from "../../editing/MoneyField.tsx";
import { NumberField } from "../../editing/NumberField.tsx";
import { currencyOf, type SectionProps } from "./draft.ts";
import { planEditor as text } from "./strings.ts";

const QUOTAS = (["bookings", "minutes", "none"] as const).map((value) => ({ value, label: text.quotas[value] }));
const PERIODS = QUOTA_PERIODS.map((value) => ({ value, label: text.quotaPeriods[value] }));
const DISCOUNTS = (["none", "percent", "amountMinor"] as const).map((value) => ({
  value,
  label: text.discounts[value],
}));

function Quota({ draft: { quota, creditReturnHours }, change }: SectionProps): JSX.Element {
  const unit = quota?.minutes === undefined ? "bookings" : "minutes";
  const size = quota?.[unit] ?? Number.NaN;
  const per = quota?.per ?? "month";

  function choose(kind: keyof typeof text.quotas): void {
    // The hours' field goes with the quota, and must not leave an unread number behind.
    if (kind === "none") change({ quota: null, creditReturnHours: creditReturnHours || 0 });
    else change({ quota: { [kind]: size, per } });
  }

  return (
    <>
      <Radios name="quota" label={text.quota} options={QUOTAS} value={quota ? unit : "none"} onChange={choose} />
      {quota && (
        <>
          <NumberField
            name={`quota/${unit}`}
            label={text.quotaSizes[unit]}
            value={size}
            onChange={(typed) => change({ quota: { [unit]: typed, per } })}
          />
          <Radios
            name="quota/per"
            label={text.quotaPer}
            options={PERIODS}
            value={per}
            onChange={(chosen) => change({ quota: { ...quota, per: chosen } })}
          />
          <NumberField
            name="creditReturnHours"
            label={text.creditReturnHours}
            hint={text.creditReturnHint}
            value={creditReturnHours}
            onChange={(hours) => change({ creditReturnHours: hours })}
          />
        </>
      )}
    </>
  );
}

function Discount({ draft, change, services }: SectionProps): JSX.Element {
  const { discount } = draft;
  const kind = discount?.percent === undefined ? "amountMinor" : "percent";
  return (
    <>
      <Radios
        name="discount"
        label={text.discount}
        hint={text.discountHint}
        options={DISCOUNTS}
        value={discount ? kind : "none"}
        onChange={(chosen) => change({ discount: chosen === "none" ? null : { [chosen]: Number.NaN } })}
      />
      {discount?.percent !== undefined && (
        <NumberField
          name="discount/percent"
          label={text.percent}
          value={discount.percent}
          onChange={(percent) => change({ discount: { percent } })}
        />
      )}
      {discount?.amountMinor !== undefined && (
        <MoneyField
          name="discount/amountMinor"
          label={text.amountOff}
          currency={currencyOf(draft, services)}
          value={discount.amountMinor}
          onChange={(amountMinor) => change({ discount: { amountMinor } })}
        />
      )}
    </>
  );
}

export function Cover(props: SectionProps): JSX.Element {
  const options = props.services
    .filter(({ slug, archived }) => !archived || props.draft.services.includes(slug))
    .map(({ slug, name }) => ({ value: slug, label: name }));
  return (
    <>
      <CheckboxGroup
        name="services"
        label={text.services}
        options={options}
        value={props.draft.services}
        onChange={(services) => props.change({ services })}
      />
      {options.length === 0 && <Link href="/admin/new-service">{text.noServices}</Link>}
      <Quota {...props} />
      <Discount {...props} />
    </>
  );
}
