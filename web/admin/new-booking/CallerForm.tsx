import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Answer, api } from "../../api/client.ts";
import { newBookingText as text } from "../../strings/admin-new-booking.ts";
import { common } from "../../strings/common.ts";
import { dateIn, formatWhen } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { url } from "../../ui/router.tsx";
import { type PickedSlot, SlotPicker } from "../../ui/slots/SlotPicker.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { ContactFields, checkContact, type TypedContact } from "../booking/ContactFields.tsx";
import { rememberChange } from "../bookings/changes.ts";
import { linkedChoice } from "./prefill.ts";
import type { DeskService } from "./services.ts";

interface Props {
  services: DeskService[];
  first: DeskService;
  onBooked: (booked: Answer<"POST /api/admin/bookings">) => void;
}

/** The time beside the caller's details, since a caller gives them in any order. */
export function CallerForm({ services, first, onBooked }: Props): JSX.Element {
  const [service, setService] = useState(first);
  const [slot, setSlot] = useState<PickedSlot>();
  const [typed, setTyped] = useState<TypedContact>({ name: "", email: "", phone: "", note: "" });
  const [lostRaces, setLostRaces] = useState(0);
  const contact = { ...typed, mode: service.modes.find((mode) => mode === typed.mode) ?? service.modes[0] };
  const { timezone } = service;

  const submission = useSubmit(async () => {
    const problems = checkContact(contact);
    if (!slot) return [{ message: text.chooseTime }, ...problems];
    if (problems.length > 0) return problems;
    const { endsAt: _, ...choice } = slot;
    const result = await api("POST /api/admin/bookings", { body: { service: service.slug, ...choice, ...contact } });
    if (result.ok) {
      rememberChange(result.data.booking);
      onBooked(result.data);
    }
    if (result.ok || result.code !== "slot_unavailable") return result;
    setSlot(undefined);
    setLostRaces(lostRaces + 1);
    return [{ message: result.detail }, { message: text.detailsKept }];
  });

  function chooseService(chosen: string): void {
    setService(services.find(({ slug }) => slug === chosen) ?? first);
    setSlot(undefined);
  }

  return (
    <Form submission={submission} class="stack">
      <div class="caller-columns">
        <div class="stack">
          <SelectField
            name="service"
            label={common.labels.service}
            value={service.slug}
            options={services.map(({ slug, name, active }) => ({
              value: slug,
              label: active ? name : text.inactive(name),
            }))}
            onChange={chooseService}
          />
          <SlotPicker
            key={service.slug}
            asStaff
            service={service}
            initial={{ timezone, ...linkedChoice(service, url.value.searchParams, dateIn(Date.now(), timezone)) }}
            selected={slot?.startsAt}
            refreshKey={lostRaces}
            onPick={setSlot}
            onChange={() => setSlot(undefined)}
          />
        </div>
        <div class="card stack">
          <h2>{text.caller}</h2>
          <ContactFields contact={contact} modes={service.modes} onChange={setTyped} />
          <p class={slot ? undefined : "muted"} role="status">
            {slot ? <strong>{formatWhen(slot.startsAt, slot.endsAt, slot.timezone)}</strong> : text.noTime}
          </p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.submit}
          </Button>
        </div>
      </div>
    </Form>
  );
}
