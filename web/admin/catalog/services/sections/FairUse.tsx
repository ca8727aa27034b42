import type { JSX } from "preact";
import { LIMIT_PERIODS } from "../../../../../domain/catalog/vocabulary.ts";
import { canMail } from "../../../../staff/session.ts";
import { Checkbox, Radios } from "../../../../ui/choices.tsx";
import { Notice } from "../../../../ui/states.tsx";
import { NoticeField, NumberField } from "../../../editing/NumberField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.fairUse;

export function FairUse({ draft, change }: SectionProps): JSX.Element {
  const { customerLimit: limit, verifiesEmail } = draft;
  return (
    <>
      <Checkbox
        name="hasCustomerLimit"
        label={text.limit}
        hint={text.limitHint}
        value={limit !== null}
        onChange={(isLimited) => change({ customerLimit: isLimited ? { bookings: 1, per: "day" } : null })}
      />
      {limit && (
        <>
          <NumberField
            name="customerLimit/bookings"
            label={text.bookings}
            value={limit.bookings}
            onChange={(bookings) => change({ customerLimit: { ...limit, bookings } })}
          />
          <Radios
            name="customerLimit/per"
            label={text.per}
            options={LIMIT_PERIODS.map((value) => ({ value, label: text.periods[value] }))}
            value={limit.per}
            onChange={(per) => change({ customerLimit: { ...limit, per } })}
          />
        </>
      )}
      <Checkbox
        name="verifiesEmail"
        label={text.verify}
        hint={text.verifyHint}
        value={verifiesEmail}
        onChange={(verifiesEmail) => change({ verifiesEmail })}
      />
      {verifiesEmail && !canMail.value && <Notice tone="warn">{text.needsMail}</Notice>}
      {verifiesEmail && (
        <NoticeField
          inSeconds
          name="verifySeconds"
          label={text.verifyTime}
          value={draft.verifySeconds}
          onChange={(verifySeconds) => change({ verifySeconds })}
        />
      )}
    </>
  );
}
