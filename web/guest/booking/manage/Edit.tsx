import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { placesNamed } from "../../../../domain/booking/party/party.ts";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { extraMinutesOf } from "../../../../domain/schedule/own-terms.ts";
import { api } from "../../../api/client.ts";
import { formatTime } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { AddOnFields } from "../../../ui/booking/AddOnFields.tsx";
import { offeredAddOns } from "../../../ui/booking/add-ons.ts";
import { checkAnswers, readAnswers, typedAnswersOf } from "../../../ui/booking/answers.ts";
import { QuestionFields } from "../../../ui/booking/QuestionFields.tsx";
import { Statement } from "../../../ui/booking/Statement.tsx";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { navigate } from "../../../ui/router.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { BackLink } from "../../panels/BackLink.tsx";
import { Panel } from "../../panels/Panel.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { partyText } from "../party/strings.ts";
import { CostStays } from "./CostStays.tsx";
import { type Managed, type Part, settle } from "./managed.ts";
import { useQuote } from "./quote.ts";
import { useTyped } from "./useTyped.ts";

const words = partyText.edit;

/** The size that a party has stays allowed, whatever has become of the service's limits. */
function partyRange({ booking, service }: Part): { min: number; max: number } {
  const min = Math.max(service.attendees.min, placesNamed(booking));
  return { min: Math.min(min, booking.attendees), max: Math.max(service.attendees.max, booking.attendees) };
}

export function isEditable(part: Part): boolean {
  const { booking, service } = part;
  const { min, max } = partyRange(part);
  return min < max || service.questions.length > 0 || offeredAddOns(service, booking.price).length > 0;
}

function NewPrice({ booking, quote }: { booking: BookingView; quote: ReturnType<typeof useQuote> }): JSX.Element {
  const old = booking.price;
  return (
    <Panel title={words.newPrice}>
      <div class="stack" aria-live="polite">
        <Loaded load={quote}>
          {({ price, account }) => price && account && <Statement account={account} currency={price.currency} />}
        </Loaded>
      </div>
      {old && <p class="muted small">{words.before(formatMoney(booking.account?.owedMinor ?? 0, old.currency))}</p>}
    </Panel>
  );
}

function EditForm(managed: Managed): JSX.Element {
  const { booking, service, token } = managed;
  const { reference, price } = booking;
  const { questions } = service;
  const [party, setParty] = useTyped(reference, "party", String(booking.attendees));
  const agreed = (price?.addOns ?? []).map(({ key, quantity }) => ({ key, quantity }));
  const [addOns, setAddOns] = useTyped(reference, "addOns", agreed);
  const [typed, setTyped] = useTyped(reference, "answers", typedAnswersOf(booking.answers));
  const { min, max } = partyRange(managed);
  const attendees = Number(party.normalize("NFKC"));
  const isPartyValid = Number.isInteger(attendees) && attendees >= min && attendees <= max;
  const quote = useQuote(managed, price && isPartyValid ? { attendees, addOns } : null);
  const owedMinor = quote.data?.account?.owedMinor;
  const moreMinutes = extraMinutesOf(service, addOns) - extraMinutesOf(service, price?.addOns ?? []);

  const submission = useSubmit(async () => {
    const problems = checkAnswers(questions, typed, { old: booking.answers });
    if (!isPartyValid) problems.unshift({ field: "attendees", message: words.badParty(min, max) });
    if (problems.length > 0) return problems;
    if (price && !quote.data) return quote.failure ?? [{ message: words.noPriceYet }];
    const answers = questions.length > 0 ? readAnswers(questions, typed) : undefined;
    const body = { attendees, addOns, answers, expectedTotalMinor: quote.data?.price?.totalMinor };
    const result = await api("POST /api/bookings/manage/:reference/amend", { params: { reference }, token, body });
    if (!result.ok && result.code === "price_changed") quote.reload();
    return settle(managed, result, words.done, () => navigate(managed.path, { replace: true }));
  });

  return (
    <Form submission={submission}>
      <div class="stack-large">
        {min < max && (
          <TextField
            name="attendees"
            label={common.labels.attendees}
            hint={words.range(min, max)}
            inputMode="numeric"
            value={party}
            onChange={setParty}
          />
        )}
        <AddOnFields service={service} agreed={price} value={addOns} onChange={setAddOns} />
        <QuestionFields questions={questions} value={typed} onChange={setTyped} />
      </div>
      {moreMinutes !== 0 && (
        <Notice>
          {words.newEnd(formatTime(Date.parse(booking.endsAt) + moreMinutes * MINUTE_MS, zoneOf(booking)))}
        </Notice>
      )}
      {price && isPartyValid && <NewPrice booking={booking} quote={quote} />}
      <CostStays {...managed} />
      <ActionBar>
        {price && owedMinor !== undefined && owedMinor !== booking.account?.owedMinor && (
          <p class="manage-total">
            <span>{words.newPrice}</span> <span>{formatMoney(owedMinor, price.currency)}</span>
          </p>
        )}
        <Button type="submit" variant="primary" busy={submission.busy}>
          {words.save}
        </Button>
      </ActionBar>
    </Form>
  );
}

/** Party size, add-ons and answers on one screen, with the price that they come to. */
export function Edit(managed: Managed): JSX.Element {
  // Drops the news of an earlier change.
  useLayoutEffect(() => managed.report(), []);
  return (
    <Sheet>
      <BackLink href={managed.path} label={words.discard} />
      <PageTitle title={words.title} />
      <p class="muted">{managed.parts.length > 1 ? words.leadOf(managed.booking.serviceName) : words.lead}</p>
      <EditForm {...managed} />
    </Sheet>
  );
}
