import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import { lengthWith, rateWith } from "../../../domain/schedule/own-terms.ts";
import { formatDuration } from "../../language/clock.ts";
import { formatMoney } from "../../language/money.ts";
import { common } from "../../language/strings.ts";
import type { SlotOptions } from "./availability.ts";
import { durationsOf, steps } from "./durations.ts";
import { slots } from "./strings.ts";

interface OptionProps {
  name: string;
  label: string;
  value: string | number;
  choices: [value: string | number, label: string][];
  onChange: (value: string) => void;
}

/** A menu with its label inside it. A choice that has one answer is left out. */
function Option({ name, label, value, choices, onChange }: OptionProps): JSX.Element | null {
  const id = useId();
  return choices.length > 1 ? (
    <div class={`option ${name}`}>
      <label for={id}>{label}</label>
      <select id={id} name={name} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {choices.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  ) : null;
}

interface PersonProps {
  service: ServiceView;
  /** Of a visit, so the label names its service. */
  isPart?: boolean;
  /** It does not offer "Anyone". */
  isNamed?: boolean;
  value: string | undefined;
  onChange: (staff: string | undefined) => void;
}

/** Where anyone has their own price or length, each name comes with it. */
export function PersonOption({ service, isPart, isNamed, value = "", onChange }: PersonProps): JSX.Element | null {
  const { staff, price } = service;
  const people = staff.map(({ slug, name }): [string, string] => {
    const rate = price && staff.some((each) => each.amountMinor !== undefined) && rateWith(service, slug);
    const length = staff.some((each) => each.durationMinutes) && formatDuration(lengthWith(service, slug));
    const cost = price && typeof rate === "number" && formatMoney(rate, price.currency);
    return [slug, [name, length, cost].filter(Boolean).join(" · ")];
  });
  return (
    <Option
      name="staff"
      label={isPart ? slots.partWith(service.name) : common.labels.staff}
      value={value}
      choices={people[1] ? (isNamed ? people : [["", slots.anyone], ...people]) : []}
      onChange={(slug) => onChange(slug || undefined)}
    />
  );
}

interface Props {
  service: ServiceView;
  options: SlotOptions;
  /** A booking that moves keeps its party. */
  isMove: boolean;
  isVisit: boolean;
  offersStaff: boolean | "named";
  laterPeople: ComponentChildren;
  onChange: (change: Partial<SlotOptions>) => void;
}

/** Only the options that this service leaves open. */
export function OptionFields(props: Props): JSX.Element {
  const { service, options, isMove, isVisit, offersStaff, laterPeople, onChange } = props;
  const amount = (
    name: "durationMinutes" | "attendees",
    label: string,
    values: number[],
    word: typeof common.people,
  ) => (
    <Option
      name={name}
      label={label}
      value={options[name]}
      choices={values.map((value) => [value, word(value)])}
      onChange={(value) => onChange({ [name]: Number(value) })}
    />
  );
  const { min, max } = service.attendees;
  const hasLengths = !(isVisit && isMove) && !service.staff.some((each) => each.durationMinutes);
  const durations = [...new Set([...durationsOf(service), options.durationMinutes])];

  return (
    <div class="picker-options">
      {offersStaff && (
        <PersonOption
          service={service}
          isPart={isVisit && !isMove}
          isNamed={offersStaff === "named"}
          value={options.staff}
          onChange={(staff) => onChange({ staff })}
        />
      )}
      {laterPeople}
      {hasLengths && amount("durationMinutes", common.labels.duration, durations, formatDuration)}
      {!isMove && amount("attendees", common.labels.attendees, steps(min, max, 1), common.people)}
    </div>
  );
}
