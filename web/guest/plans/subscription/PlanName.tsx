import type { JSX } from "preact";
import { Link } from "../../../ui/router.tsx";
import { ownPlan, subscriptionPath } from "./remembered.ts";

/** A link only in a tab that has the subscription's token: a booking's own does not open it. */
export const PlanName = ({ reference, planName }: { reference: string; planName: string }): JSX.Element =>
  ownPlan()?.reference === reference ? (
    <Link href={subscriptionPath(reference)}>{planName}</Link>
  ) : (
    <span>{planName}</span>
  );
