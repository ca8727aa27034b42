import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { isPhone, readPhone } from "../../../../domain/core/text/contact.ts";
import { api } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate } from "../../../ui/router.tsx";
import { type Problem, useSubmit } from "../../../ui/useSubmit.ts";
import { BackLink } from "../../panels/BackLink.tsx";
import { ReachUs } from "../../panels/ReachUs.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { guestText } from "../../parts/strings.ts";
import { nameProblems } from "../party/name-problems.ts";
import { partyText } from "../party/strings.ts";
import { isAhead } from "../summary/parts.ts";
import { type Managed, settle } from "./managed.ts";
import { manage } from "./strings.ts";
import { useTyped } from "./useTyped.ts";

const words = manage.correct;
const { labels } = common;

export const isCorrectable = ({ booking }: Managed): boolean => booking.name !== null && isAhead(booking);

/** As on the server, only what the booking has already is required. */
function needsOf({ booking, ahead }: Managed): Record<"asksReading" | "needsReading" | "needsPhone", boolean> {
  const readings = ahead.map(({ service }) => service.nameReading);
  const isCalled = ({ booking: { where } }: Managed["ahead"][number]): boolean =>
    where?.kind === "phone" && where.calledBy === "business";
  return {
    asksReading: booking.nameReading !== null || readings.some(Boolean),
    needsReading: booking.nameReading !== null && readings.includes("required"),
    needsPhone: booking.phone !== null && ahead.some((part) => part.service.requiresPhone || isCalled(part)),
  };
}

function problemsIn(typed: Record<"name" | "nameReading" | "phone", string>, managed: Managed): Problem[] {
  const { needsReading, needsPhone } = needsOf(managed);
  const { nameReading, phone } = typed;
  const tooLong = (text: string, label: string, limit: number): string | false =>
    [...text].length > limit && common.tooLong(label, limit);
  const messages = {
    nameReading: nameReading ? tooLong(nameReading, words.reading, LIMITS.name) : needsReading && words.noReading,
    phone: phone
      ? tooLong(phone, labels.phone, LIMITS.phone) || (!isPhone(phone) && guestText.problems.badPhone)
      : needsPhone && guestText.problems.noPhone,
  };
  return [
    ...nameProblems(typed.name),
    ...Object.entries(messages).flatMap(([field, message]) => (message ? [{ field, message }] : [])),
  ];
}

/** The guest's own name and number. */
export function Correct(managed: Managed): JSX.Element {
  const { booking, token, parts, path } = managed;
  const [name, setName] = useTyped(booking.reference, "name", booking.name ?? "");
  const [reading, setReading] = useTyped(booking.reference, "reading", booking.nameReading ?? "");
  const [phone, setPhone] = useTyped(booking.reference, "phone", booking.phone ?? "");
  const { asksReading, needsReading, needsPhone } = needsOf(managed);
  // Drops the news of an earlier change.
  useLayoutEffect(() => managed.report(), []);

  const submission = useSubmit(async () => {
    const body = { name, nameReading: reading.trim(), phone: readPhone(phone) };
    const problems = problemsIn(body, managed);
    if (problems.length > 0) return problems;
    const params = { reference: booking.reference };
    const result = await api("POST /api/bookings/manage/:reference/details", { params, token, body });
    return settle(managed, result, words.done, () => navigate(path, { replace: true }));
  });

  return (
    <Sheet>
      <BackLink href={path} label={manage.move.back} />
      <PageTitle title={words.title} />
      {(booking.series || parts.length > 1) && (
        <p class="muted">{booking.series ? words.allDates : words.allServices}</p>
      )}
      <Form submission={submission} class="stack">
        <TextField name="name" label={labels.name} autocomplete="name" value={name} onChange={setName} />
        {asksReading && (
          <TextField
            name="nameReading"
            label={words.reading}
            optional={!needsReading}
            autocomplete="off"
            value={reading}
            onChange={setReading}
          />
        )}
        {booking.email !== null && (
          <TextField
            name="phone"
            type="tel"
            label={labels.phone}
            optional={!needsPhone}
            autocomplete="tel"
            value={phone}
            onChange={setPhone}
          />
        )}
        <p class="appointment-text muted small">
          {booking.email === null ? words.phoneByStaff : words.emailByStaff(booking.email)}
        </p>
        <ReachUs />
        <ActionBar>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {partyText.edit.save}
          </Button>
        </ActionBar>
      </Form>
    </Sheet>
  );
}
