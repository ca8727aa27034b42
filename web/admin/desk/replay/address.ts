import { navigate, url } from "../../../ui/router.tsx";
import { readStep } from "./step.ts";
import type { ReplayProps, Stop } from "./stop.ts";

/** Replay, with its step kept in the address. */
export const replayOf = (stops: Stop[]): ReplayProps => ({
  stops,
  step: readStep(url.value.searchParams.get("at"), stops.length),
  // The present has no `at`, so that its address goes on showing the present as the trail grows.
  onStep: (step) => navigate(`${url.value.pathname}${step < stops.length ? `?at=${step}` : ""}`, { replace: true }),
});
