import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { navigate } from "../../../ui/router.tsx";
import { Loading } from "../../../ui/states.tsx";
import { usePlanOffer } from "../../accounts/usePlanOffer.ts";
import { choiceFor, draft } from "../../draft/draft.ts";
import { holdChoice } from "../choose/hold.ts";
import { stepHref } from "../choose/steps.ts";
import { Confirmation } from "./Confirmation.tsx";
import { DetailsStep } from "./DetailsStep.tsx";
import { isReadyForReview } from "./details.ts";
import { LostTime } from "./LostTime.tsx";
import { lineupOf } from "./lineup.ts";
import type { OrderProps } from "./OrderForm.tsx";
import { orderOf } from "./order.ts";
import { ReviewStep } from "./ReviewStep.tsx";
import { SeriesConfirmation } from "./SeriesConfirmation.tsx";
import "./Checkout.css";

function Redirect({ to }: { to: string }): null {
  useLayoutEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}

interface Props extends Pick<OrderProps, "onStale"> {
  service: ServiceView;
  services: ServiceView[];
  step: string;
}

/** The steps after the time. An address that is ahead of the draft leads to the first step that is missing. */
export function Checkout({ service, services, step, onStale }: Props): JSX.Element {
  const { booked, series, visit } = draft.value;
  const { slot, refusal, pickId } = choiceFor(service);
  const lineup = lineupOf(service, services);
  useLayoutEffect(() => void (lineup && holdChoice(...lineup)), [pickId]);
  const isFindingPlan = usePlanOffer(service);

  if (step === "done" && booked?.booking.service === service.slug) {
    return series ? (
      <SeriesConfirmation first={booked} series={series} />
    ) : (
      <Confirmation first={booked} visit={visit} />
    );
  }
  if (!slot || !lineup) return <Redirect to={stepHref(service, "time")} />;
  const order = orderOf(lineup, slot);
  if (refusal) return <LostTime order={order} refusal={refusal} />;
  if (isFindingPlan) return <Loading />;
  if (step === "details") return <DetailsStep order={order} onStale={onStale} />;
  if (step !== "review" || service.foldsReview || !isReadyForReview(lineup))
    return <Redirect to={stepHref(service, "details")} />;
  return <ReviewStep order={order} onStale={onStale} />;
}
