import { effect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { FrameMessage, HostMessage } from "../../embedding/messages.ts";
import { hasNavigated, url } from "../../ui/router.tsx";
import { draft } from "../draft/draft.ts";

function reportTo(hostOrigin: string): void {
  const tell = (message: FrameMessage): void => parent.postMessage(message, hostOrigin);

  new ResizeObserver(() => {
    tell({ type: "booking-spell:resized", heightPx: Math.ceil(document.body.getBoundingClientRect().height) });
  }).observe(document.body);

  url.subscribe(() => hasNavigated() && tell({ type: "booking-spell:navigated" }));

  // A booking that a reload brings back has been reported before.
  let reported = draft.value.booked;
  effect(() => {
    const { booked } = draft.value;
    if (!booked || booked === reported) return;
    reported = booked;
    tell({ type: "booking-spell:booked", service: booked.booking.service, status: booked.booking.status });
  });

  addEventListener("keydown", ({ key, isComposing, defaultPrevented }) => {
    if (key === "Escape" && !isComposing && !defaultPrevented) tell({ type: "booking-spell:escape" });
  });
}

function greetHost(): void {
  const allowed = document.querySelector<HTMLMetaElement>("meta[name=embed-origins]")?.content.split(" ");
  addEventListener("message", function hear({ origin, source, data }: MessageEvent<HostMessage | null>): void {
    if (source !== parent || !allowed?.includes(origin) || data?.type !== "booking-spell:hello") return;
    removeEventListener("message", hear);
    reportTo(origin);
  });
  // The one message to an origin not yet known, and it says nothing.
  parent.postMessage({ type: "booking-spell:ready" } satisfies FrameMessage, "*");
}

/** Keeps the site around the frame told of the pages' height and of a booking. It draws nothing. */
export function HostLink(): null {
  useEffect(greetHost, []);
  return null;
}
