import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { dateOfDay } from "../../../domain/core/time/days.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { type Option, SelectField, TextField } from "../../ui/fields.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { searchText } from "../booking/search/strings.ts";
import { addressOf } from "../desk/address.ts";
import { insights as text } from "./strings.ts";

export type Choice = Record<"service" | "from" | "to", string>;

/** In days from today. */
const PERIODS = [
  { label: text.periods.past, first: -27, last: 0 },
  { label: text.periods.coming, first: 0, last: 27 },
  { label: text.periods.year, first: -364, last: 0 },
];

const hrefOf = (choice: Choice): string => addressOf("/admin/insights", choice);

interface Props {
  choice: Choice;
  services: Option[];
  today: number;
}

/** The dates apply on submit, since a date that is half typed is often a valid one. */
export function Filters({ choice, services, today }: Props): JSX.Element {
  const [typed, setTyped] = useState(choice);
  useLayoutEffect(() => setTyped(choice), [hrefOf(choice)]);

  function submit(event: Event): void {
    event.preventDefault();
    navigate(hrefOf(typed));
  }

  return (
    <form class="stack" onSubmit={submit}>
      <div class="insight-filters">
        <SelectField
          name="service"
          label={common.labels.service}
          options={services}
          value={choice.service}
          onChange={(service) => navigate(hrefOf({ ...typed, service }))}
        />
        {(["from", "to"] as const).map((end) => (
          <TextField
            key={end}
            type="date"
            name={end}
            label={searchText[end]}
            value={typed[end]}
            onChange={(date) => setTyped({ ...typed, [end]: date })}
          />
        ))}
        <Button type="submit">{text.show}</Button>
      </div>
      <div class="cluster">
        {PERIODS.map(({ label, first, last }) => (
          <Link
            key={label}
            class="button quiet"
            href={hrefOf({ ...choice, from: dateOfDay(today + first), to: dateOfDay(today + last) })}
          >
            {label}
          </Link>
        ))}
      </div>
    </form>
  );
}
