import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { choiceFor } from "../../draft/draft.ts";
import { grantFor } from "../choose/hold.ts";
import { checkout } from "./strings.ts";

function useSecondsUntil(deadlineMs = 0): number {
  const [, setTickMs] = useState(0);
  const leftMs = Math.max(0, deadlineMs - Date.now());
  useEffect(() => {
    if (leftMs === 0) return;
    const timer = setTimeout(() => setTickMs(Date.now()), leftMs % 1000 || 1000);
    return () => clearTimeout(timer);
  });
  return Math.ceil(leftMs / 1000);
}

const asClock = (seconds: number): string => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

/** Where the chosen time stands. Screen readers are told when a hold begins and ends, and not of the seconds between. */
export function HoldNote({ service }: { service: ServiceView }): JSX.Element {
  const grant = grantFor(service);
  const seconds = useSecondsUntil(grant?.lapsesAtMs);
  const news = choiceFor(service).isWaiting ? checkout.isFull : grant && (seconds ? checkout.held : checkout.lapsed);
  return (
    <p class="hold-note muted">
      {news && <Icon name="clock" />}
      <span>
        <span role="status">{news}</span>{" "}
        {seconds > 0 && <span role="timer">{checkout.timeLeft(asClock(seconds))}</span>}
      </span>
    </p>
  );
}
