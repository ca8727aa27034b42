import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { placesNamed } from "../../../../../domain/booking/party/party.ts";
import { formatMoney } from "../../../../language/money.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { EmailField } from "../../../../ui/EmailField.tsx";
import { LoadError, Notice } from "../../../../ui/states.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { guardedApi } from "../../../fair-use/guarded-api.ts";
import { nameProblems } from "../../party/name-problems.ts";
import { partyText } from "../../party/strings.ts";
import { type Managed, settle } from "../managed.ts";
import { useQuote } from "../quote.ts";
import { PersonFields } from "./PersonFields.tsx";

const words = partyText.participants;

export function InviteDialog({ onClose, ...managed }: Managed & { onClose: () => void }): JSX.Element {
  const { booking, token, report } = managed;
  const [person, setPerson] = useState({ name: "", mayEdit: false, isOnline: false });
  const [email, setEmail] = useState("");
  const { price } = booking;
  const attendees = Math.max(booking.attendees, placesNamed(booking) + 1);
  const mayCostMore = price !== null && attendees > booking.attendees;
  const quote = useQuote(managed, mayCostMore ? { attendees } : null);
  const totalMinor = quote.data?.price?.totalMinor;
  const [owedMinor = 0, thenMinor = 0] = [booking.account?.owedMinor, quote.data?.account?.owedMinor];
  const cost =
    price &&
    thenMinor > owedMinor &&
    words.costs(formatMoney(thenMinor - owedMinor, price.currency), formatMoney(thenMinor, price.currency));

  const submission = useSubmit(async () => {
    const problems = [
      ...nameProblems(person.name),
      ...(email.trim() ? [] : [{ field: "email", message: words.emailMissing }]),
    ];
    if (problems.length > 0) return problems;
    if (mayCostMore && !quote.data) return quote.failure ?? [{ message: partyText.edit.noPriceYet }];
    const result = await guardedApi("POST /api/bookings/manage/:reference/participants", {
      params: { reference: booking.reference },
      token,
      body: { ...person, email, expectedTotalMinor: totalMinor },
    });
    if (!result.ok && result.code === "price_changed") report();
    return settle(managed, result, words.added(person.name.trim()), onClose);
  });

  return (
    <ConfirmDialog title={words.add} confirmLabel={words.send} submission={submission} onClose={onClose}>
      <PersonFields person={person} onChange={setPerson} offersOnline={managed.service.modes.includes("online")}>
        <EmailField autocomplete="off" value={email} onChange={setEmail} />
      </PersonFields>
      {attendees > booking.attendees && (
        <Notice>
          {words.grows(attendees)} {cost || ""}
        </Notice>
      )}
      {!managed.canMail && <Notice tone="warn">{words.unmailed}</Notice>}
      {mayCostMore && quote.failure && <LoadError detail={quote.failure.detail} onRetry={quote.reload} />}
    </ConfirmDialog>
  );
}
