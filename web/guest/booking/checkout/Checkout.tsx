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
import { ReviewStep } from "./ReviewStep.tsx";
import { SeriesConfirmation } from "./SeriesConfirmation.tsx";
import "./Checkout.css";

function Redirect({ to }: { to: string }): null {
  useLayoutEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}

interface Props {
  service: ServiceView;
  step: string;
  /** Loads the service again, when the server knows it otherwise than the page. */
  onStale: () => Promise<void>;
}

/** The steps after the time. An address that is ahead of the draft leads to the first step that is missing. */
export function Checkout({ service, step, onStale }: Props): JSX.Element {
  const { booked, series } = draft.value;
  const { slot, refusal, pickId } = choiceFor(service);
  useLayoutEffect(() => void holdChoice(service), [pickId]);
  const isFindingPlan = usePlanOffer(service);

  if (step === "done" && booked?.booking.service === service.slug) {
    return series ? <SeriesConfirmation first={booked} series={series} /> : <Confirmation booked={booked} />;
  }
  if (!slot) return <Redirect to={stepHref(service, "time")} />;
  if (refusal) return <LostTime service={service} slot={slot} refusal={refusal} />;
  if (isFindingPlan) return <Loading />;
  if (step === "details") return <DetailsStep service={service} slot={slot} />;
  if (step !== "review" || !isReadyForReview(service)) return <Redirect to={stepHref(service, "details")} />;
  return <ReviewStep service={service} slot={slot} onStale={onStale} />;
}
