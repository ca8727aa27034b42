import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SCOPES, type Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { api, type Failure } from "../../../api/client.ts";
import { Radios } from "../../../ui/choices.tsx";
import { Loaded } from "../../../ui/states.tsx";
import type { Problem } from "../../../ui/useSubmit.ts";
import { currencyOf } from "./bill.ts";
import { CancelTerms } from "./CancelTerms.tsx";
import { previewCancellation, useCancellationTerms } from "./cancellation.ts";
import { type Managed, settle } from "./managed.ts";
import { ReasonDialog } from "./ReasonDialog.tsx";
import { manage } from "./strings.ts";

interface Props extends Managed {
  /** Leaving the line and declining an offer are cancellations too, in other words. */
  words?: typeof manage.leave;
  onClose: () => void;
}

const more = manage.cancelTerms;

export function CancelDialog({ words = manage.cancel, onClose, ...managed }: Props): JSX.Element {
  const { booking, token, ahead } = managed;
  const isOnPlan = ahead.some((part) => part.booking.subscription);
  // The mailed link confirms an unverified series whole, so it is released whole too.
  const isWhole = booking.stage === "unverified";
  const [scope, setScope] = useState<Scope>(isWhole ? "all" : managed.scope);
  const hasTerms = booking.stage === "booked" && (isOnPlan || Boolean(currencyOf(ahead) ?? booking.series));
  const terms = useCancellationTerms(managed, scope, hasTerms);

  function askAgain(message: string): Problem[] {
    terms.reload();
    return [{ message }];
  }

  async function cancel(reason: string): Promise<Problem[] | Failure | undefined> {
    if (hasTerms && !terms.data) return [{ message: more.noTermsYet }];
    // The server refuses a fee that has risen, but not a credit that was lost while the question stood open.
    if (isOnPlan && terms.data?.losesCredit === false) {
      const latest = await previewCancellation(managed, scope);
      if (!latest.ok) return latest;
      if (latest.data.losesCredit && latest.data.allowed) return askAgain(more.creditChanged);
    }
    const result = await api("POST /api/bookings/manage/:reference/cancel", {
      params: { reference: booking.reference },
      token,
      body: { reason, scope, expectedFeeMinor: terms.data?.feeMinor },
    });
    if (!result.ok && result.code === "price_changed") return askAgain(more.feeChanged);
    const dates = (booking.series && terms.data?.dates) || 1;
    return settle(managed, result, dates > 1 ? more.done(dates) : words.done, onClose);
  }

  return (
    <ReasonDialog parts={ahead} words={words} onConfirm={cancel} onClose={onClose}>
      {booking.series && !isWhole && (
        <Radios
          name="scope"
          label={more.which}
          options={SCOPES.map((value) => ({ value, label: more.scopes[value] }))}
          value={scope}
          onChange={setScope}
        />
      )}
      {hasTerms && (
        <div class="manage-terms" aria-live="polite">
          <Loaded load={terms}>{(data) => <CancelTerms {...managed} preview={data} isOnPlan={isOnPlan} />}</Loaded>
        </div>
      )}
    </ReasonDialog>
  );
}
