// Changes to what a visit holds. Each changes its length, so the chosen time and its hold go.
import type { ChosenAddOn } from "../../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import { navigate } from "../../../../ui/router.tsx";
import { choiceFor, updateChoice } from "../../../draft/draft.ts";
import { release } from "../own-hold.ts";
import { stepHref } from "../steps.ts";
import type { Part } from "../terms.ts";

/** Answers and add-ons stay in each service's own choice as it comes and goes. */
function edit(before: Part[], [first, ...rest]: Part[]): void {
  const [leader] = before;
  if (!leader || !first) return;
  const { service, staff } = first;
  const { picker } = choiceFor(leader.service);
  const isSameFirst = service === leader.service;
  for (const part of before) updateChoice(part.service, { later: undefined, slot: undefined });
  updateChoice(service, {
    later: rest.map((part) => ({ service: part.service.slug, staff: part.staff })),
    picker: picker && { ...picker, staff, ...(!isSameFirst && { durationMinutes: service.duration.default }) },
    repeat: undefined,
  });
  release();
  const address = new URL(stepHref(service, "time"), location.href);
  // Until the guest has used the picker, only the address has the day and the person that a link asked for.
  const date = new URLSearchParams(location.search).get("date");
  if (date) address.searchParams.set("date", date);
  if (staff && !picker) address.searchParams.set("staff", staff);
  navigate(address.href, { replace: isSameFirst });
}

export const addPart = (parts: Part[], service: ServiceView): void => edit(parts, [...parts, { service }]);

export const removePart = (parts: Part[], index: number): void => edit(parts, parts.toSpliced(index, 1));

export const choosePerson = (parts: Part[], index: number, staff: string | undefined): void =>
  edit(
    parts,
    parts.map((part, at) => (at === index ? { ...part, staff } : part)),
  );

export function chooseAddOn(parts: Part[], service: ServiceView, chosen: ChosenAddOn): void {
  const others = choiceFor(service).addOns?.filter(({ key }) => key !== chosen.key) ?? [];
  updateChoice(service, { addOns: chosen.quantity > 0 ? [...others, chosen] : others });
  edit(parts, parts);
}
