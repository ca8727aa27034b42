import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { looksHandedOn } from "../../../../../domain/booking/state/same-guest.ts";
import { isLive } from "../../../../../domain/booking/state/vocabulary.ts";
import { isSameEmail } from "../../../../../domain/core/text/contact.ts";
import { isSameName } from "../../../../../domain/core/text/names.ts";
import { api } from "../../../../api/client.ts";
import { common } from "../../../../language/strings.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Checkbox } from "../../../../ui/choices.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { ContactFields, checkContact, type TypedContact } from "../../parts/ContactFields.tsx";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps } from "../../parts/task.ts";
import { overVisit } from "../../parts/visit.ts";
import { recordText } from "../strings.ts";
import { NewPrice, useQuote } from "./NewPrice.tsx";
import { type Readdress, ReaddressFields, readdressingOf } from "./ReaddressFields.tsx";

export function EditDialog({ record: { booking, service }, settle, onClose }: ActionProps): JSX.Element {
  const [contact, setContact] = useState<TypedContact>({
    name: booking.name ?? "",
    nameReading: booking.nameReading ?? (service.nameReading && ""),
    email: booking.email ?? "",
    phone: booking.phone ?? "",
    note: booking.note ?? "",
    mode: booking.mode ?? undefined,
  });
  // Sent only once touched, so that saving a name does not undo a colleague's change of the party.
  const [party, setParty] = useState<string>();
  const attendees = party === undefined ? undefined : Number(party.normalize("NFKC"));
  const { min, max } = service.attendees;
  const canResize = booking.stage === "booked" && isLive(booking.status) && (min < max || booking.attendees !== min);

  const isParty = attendees !== undefined && Number.isInteger(attendees) && attendees >= min && attendees <= max;
  const quote = useQuote(booking, isParty ? { attendees } : null);
  const [readdress, setReaddress] = useState<Readdress>({});
  const isReaddressed = booking.email !== null && !isSameEmail(booking.email, contact.email);
  const isRenamed = !isSameName(booking.name ?? "", contact.name);
  // A wrong guess would show one person's answers to another, or take a guest's own away, so with a new name staff say.
  const cause = readdress.cause ?? (isRenamed ? undefined : "mistyped");
  const [saidHandover, setHandover] = useState<boolean>();
  const { name, email, phone } = booking;
  const typed = { name: contact.name, email: contact.email.trim() || null, phone: contact.phone.trim() || null };
  const isHandover = saidHandover ?? looksHandedOn(name === null ? null : { name, email, phone }, typed);

  const submission = useSubmit(async () => {
    const problems = checkContact(contact);
    // JSON would carry what is no number as null, which means "leave it as it is".
    if (Number.isNaN(attendees)) problems.push({ field: "attendees", message: recordText.partyNoNumber });
    if (isReaddressed && !cause) problems.push({ field: "cause", message: recordText.readdress.choose });
    if (problems.length > 0) return problems;
    // Sent only once changed, so that a former guest's reading is not handed on.
    const { nameReading = "", ...rest } = contact;
    const isReread = nameReading.trim() !== (booking.nameReading ?? "");
    const body = {
      ...rest,
      ...(isReread && { nameReading, clearsNameReading: nameReading.trim() === "" }),
      attendees,
      ...tellingAtOnce(),
      ...(isReaddressed ? readdressingOf({ ...readdress, cause }) : { isHandover: isRenamed && isHandover }),
      ...overVisit(booking),
    };
    const params = { reference: booking.reference };
    return settle(await api("POST /api/admin/bookings/:reference/details", { params, body }));
  });

  const { title, submit } = recordText.edit;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <ContactFields contact={contact} modes={service.modes} onChange={setContact} />
      {isReaddressed && <ReaddressFields booking={booking} value={{ ...readdress, cause }} onChange={setReaddress} />}
      {!isReaddressed && isRenamed && (
        <Checkbox
          name="isHandover"
          label={recordText.readdress.causes.handover}
          hint={recordText.readdress.effects.handover}
          value={isHandover}
          onChange={setHandover}
        />
      )}
      {canResize && (
        <TextField
          name="attendees"
          inputMode="numeric"
          label={common.labels.attendees}
          hint={recordText.partyBounds(min, max)}
          value={party ?? String(booking.attendees)}
          onChange={setParty}
        />
      )}
      <NewPrice booking={booking} quote={quote} />
    </ConfirmDialog>
  );
}
