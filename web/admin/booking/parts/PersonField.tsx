import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { hasOwnLengths, hasOwnPrices, lengthWith, rateWith } from "../../../../domain/schedule/own-terms.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { SelectField } from "../../../ui/fields.tsx";
import { bookingText } from "../strings.ts";
import { type Fits, fitOf } from "./fits.ts";

interface Props {
  service: ServiceView;
  /** Who is free, once that is known. */
  free: Fits | null | undefined;
  /** There is no time yet, so everyone is offered. */
  listsAll?: boolean;
  /** Shows the price and length of those who have their own, which a new booking takes. */
  showsTerms?: boolean;
  /** The words for choosing nobody, where that is a choice. */
  blank?: string | undefined;
  value: string | undefined;
  onChange: (staff: string | undefined) => void;
}

function termsOf(service: ServiceView, staff: string): string[] {
  const { price } = service;
  return [
    ...(price && hasOwnPrices(service) ? [formatMoney(rateWith(service, staff) ?? 0, price.currency)] : []),
    ...(hasOwnLengths(service) ? [formatDuration(lengthWith(service, staff))] : []),
  ];
}

/** Offers only those who are free. Whoever is chosen stays chosen, and is marked if they are not. */
export function PersonField({
  service,
  free,
  listsAll,
  showsTerms,
  blank,
  value,
  onChange,
}: Props): JSX.Element | null {
  if (service.staff.length === 0) return null;
  const people = service.staff
    .filter(({ slug }) => listsAll || slug === value || fitOf(free, slug))
    .map(({ slug, name }) => {
      const label = !free || fitOf(free, slug) ? name : bookingText.fits.notFree(name);
      return { value: slug, label: [label, ...(showsTerms ? termsOf(service, slug) : [])].join(" · ") };
    });
  return (
    <SelectField
      name="staff"
      label={common.labels.staff}
      value={value ?? ""}
      options={blank ? [{ value: "", label: blank }, ...people] : people}
      onChange={(staff) => onChange(staff || undefined)}
    />
  );
}

/** Why a time does not fit. It names the chosen person if someone else would do. */
export function obstacleOf(service: ServiceView, free: Fits, staff: string | undefined): string {
  const name = service.staff.find(({ slug }) => slug === staff)?.name;
  return name && free.fits.length > 0 ? bookingText.fits.personTaken(name) : bookingText.fits.taken;
}
