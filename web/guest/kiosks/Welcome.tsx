import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { api } from "../../api/client.ts";
import { formatTime } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Scanner } from "../../ui/check-in/Scanner.tsx";
import { useCheckIn } from "../../ui/check-in/useCheckIn.ts";
import { Icon } from "../../ui/Icon.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loading, Notice } from "../../ui/states.tsx";
import { kiosk as words } from "./strings.ts";

const SHOW_ARRIVAL_MS = 8000;
const IDLE_MS = 30_000;

export function Welcome({ kioskKey, onRevoked }: { kioskKey: string; onRevoked: () => void }): JSX.Element {
  const { entry, attempt, reset } = useCheckIn(async (reference) => {
    const result = await api("POST /api/kiosk/check-in", { body: { key: kioskKey, reference } });
    if (!result.ok && result.status === 401) onRevoked();
    return result;
  });
  const arrival = typeof attempt === "object" && "data" in attempt && !entry.value ? attempt.data : undefined;

  useEffect(() => {
    if (attempt === "busy") return;
    const timer = setTimeout(reset, arrival ? SHOW_ARRIVAL_MS : IDLE_MS);
    return () => clearTimeout(timer);
  }, [attempt, entry.value]);

  return (
    <>
      <PageTitle title={words.welcome} />
      <div role="status">
        {arrival ? (
          <div class="kiosk-arrival stack">
            <Icon name="check" />
            <h2>{words.checkedIn}</h2>
            <div>
              <p>{arrival.serviceName}</p>
              <p class="muted">{formatTime(arrival.startsAt, arrival.serviceTimezone)}</p>
            </div>
            <Button onClick={reset}>{words.next}</Button>
          </div>
        ) : (
          <p class="kiosk-prompt">{words.prompt}</p>
        )}
      </div>
      {typeof attempt === "object" && "problem" in attempt && <Notice tone="danger">{attempt.problem}</Notice>}
      <Scanner {...entry} facing="user" />
      {attempt === "busy" && <Loading />}
    </>
  );
}
