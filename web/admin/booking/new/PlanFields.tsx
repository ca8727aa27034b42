import type { JSX } from "preact";
import { Checkbox } from "../../../ui/choices.tsx";
import { planTerms } from "../../../ui/plans/strings.ts";
import { formatCredits } from "../../../ui/plans/wording.ts";
import type { PlanOffer } from "./plan-offer.ts";
import { newBookingText } from "./strings.ts";

const text = newBookingText.plan;

function creditsOf({ subscription: { terms }, left }: PlanOffer): string {
  return terms.quota && left !== null ? text.left[terms.quota.per](formatCredits(terms, left)) : planTerms.unlimited;
}

interface Props {
  offers: PlanOffer[];
  chosen: PlanOffer | undefined;
  isSeries: boolean;
  onChange: (reference: string | null) => void;
}

/** A plan that cannot pay says why, since the caller will ask. */
export function PlanFields({ offers, chosen, isSeries, onChange }: Props): JSX.Element {
  return (
    <div class="caller-plans" aria-live="polite">
      {offers.map((offer) => {
        const { reference, planName } = offer.subscription;
        return (
          <div key={reference} class={`notice ${offer.obstacle ? "warn" : "info"}`}>
            {offer.obstacle ? (
              <p>{text[offer.obstacle](planName, isSeries)}</p>
            ) : (
              <Checkbox
                name={offer === chosen ? "subscription" : reference}
                label={text.use(planName)}
                value={offer === chosen}
                onChange={(isUsed) => onChange(isUsed ? reference : null)}
              />
            )}
            {offer.obstacle !== "notRunning" && <p class="small">{creditsOf(offer)}</p>}
          </div>
        );
      })}
    </div>
  );
}
