import type { JSX } from "preact";
import { dateOfDay, dayOfDate } from "../../../domain/core/time/days.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Link, navigate, url } from "../../ui/router.tsx";
import { addressOf, isHalfTyped } from "../desk/address.ts";
import { takings as text } from "./strings.ts";
import "../../ui/fields.css";

const hrefOf = (date?: string): string =>
  addressOf("/admin/cash-up", { date, timezone: url.value.searchParams.get("timezone") });

/** `date` is empty while it is not known. */
export function DayPicker({ date }: { date: string }): JSX.Element {
  const day = dayOfDate(date);
  const beside = (days: number): string => hrefOf(Number.isNaN(day) ? undefined : dateOfDay(day + days));
  return (
    <>
      <Link class="button" href={hrefOf()}>
        {text.today}
      </Link>
      <Link class="button step" href={beside(-1)} aria-label={text.previous}>
        <Icon name="left" />
      </Link>
      <input
        class="control"
        type="date"
        aria-label={text.date}
        value={date}
        onChange={({ currentTarget: { value } }) => value && !isHalfTyped(value) && navigate(hrefOf(value))}
      />
      <Link class="button step" href={beside(1)} aria-label={text.next}>
        <Icon name="right" />
      </Link>
    </>
  );
}
