import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { type Option, SelectField, TextField } from "../../ui/fields.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { searchText } from "../booking/search/strings.ts";
import { type Choice, hrefOf, periodsAround } from "./choice.ts";
import { insights as text } from "./strings.ts";

interface Props {
  choice: Choice;
  services: Option[];
  people: Option[];
  today: number;
}

/** The dates apply on submit, since a date that is half typed is often a valid one. */
export function Filters({ choice, services, people, today }: Props): JSX.Element {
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
          options={[{ value: "", label: text.allServices }, ...services]}
          value={choice.service}
          onChange={(service) => navigate(hrefOf({ ...typed, service }))}
        />
        {people.length > 0 && (
          <SelectField
            name="staff"
            label={text.person}
            options={[{ value: "", label: text.everyone }, ...people]}
            value={choice.staff}
            onChange={(staff) => navigate(hrefOf({ ...typed, staff }))}
          />
        )}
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
      <div class="insight-periods">
        {Object.values(periodsAround(today)).map(({ label, from, to }) => (
          <Link
            key={label}
            class="button quiet"
            href={hrefOf({ ...choice, from, to })}
            aria-current={from === choice.from && to === choice.to}
          >
            {label}
          </Link>
        ))}
      </div>
    </form>
  );
}
