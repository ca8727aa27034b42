// Changes to what a visit holds. Each changes its length, so the chosen time and its hold go.
import type { ChosenAddOn } from "../../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../../domain/catalog/schemas.ts";
import { navigate } from "../../../../ui/router.tsx";
import { type Choice, choiceFor, updateChoice } from "../../../draft/draft.ts";
import { release } from "../own-hold.ts";
import { stepHref } from "../steps.ts";
import type { Part } from "../terms.ts";

/** A part with all that the guest has entered for it, which stays with it when others come and go. */
interface Entry extends Pick<Choice, "answers" | "addOns"> {
  service: ServiceView;
  staff?: string;
}

function edit(parts: Part[], change: (entries: Entry[]) => Entry[]): void {
  const [before] = parts;
  if (!before) return;
  const { answers, addOns, laterExtras = [], picker } = choiceFor(before.service);
  const extras = [{ answers, addOns }, ...laterExtras];
  const [first, ...rest] = change(parts.map(({ service, staff }, index) => ({ service, staff, ...extras[index] })));
  if (!first) return;
  const { service, staff } = first;
  const isSameFirst = service === before.service;
  if (!isSameFirst) updateChoice(before.service, { later: undefined, laterExtras: undefined, slot: undefined });
  updateChoice(service, {
    answers: first.answers,
    addOns: first.addOns,
    later: rest.map((entry) => ({ service: entry.service.slug, staff: entry.staff })),
    laterExtras: rest.map((entry) => ({ answers: entry.answers, addOns: entry.addOns })),
    picker: isSameFirst ? picker : picker && { ...picker, staff, durationMinutes: service.duration.default },
    slot: undefined,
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

export const addPart = (parts: Part[], service: ServiceView): void =>
  edit(parts, (entries) => [...entries, { service }]);

export const removePart = (parts: Part[], index: number): void => edit(parts, (entries) => entries.toSpliced(index, 1));

const editPart = (parts: Part[], index: number, change: (entry: Entry) => Partial<Entry>): void =>
  edit(parts, (entries) => entries.map((entry, at) => (at === index ? { ...entry, ...change(entry) } : entry)));

export const choosePerson = (parts: Part[], index: number, staff: string | undefined): void =>
  editPart(parts, index, () => ({ staff }));

export const chooseAddOn = (parts: Part[], index: number, chosen: ChosenAddOn): void =>
  editPart(parts, index, ({ addOns = [] }) => ({
    addOns: [...addOns.filter(({ key }) => key !== chosen.key), chosen].filter(({ quantity }) => quantity > 0),
  }));
