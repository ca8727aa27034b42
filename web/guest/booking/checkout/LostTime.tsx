import type { JSX } from "preact";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { Times } from "../../../ui/schedule/Times.tsx";
import { Empty, Loaded, Notice } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { choiceFor, chooseSlot, draft } from "../../draft/draft.ts";
import { Progress } from "../choose/Progress.tsx";
import { stepHref } from "../choose/steps.ts";
import { loadNearest } from "./nearest.ts";
import { checkout } from "./strings.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
  refusal: string;
}

/** Stands in for a step once its time has been refused. Choosing another, or the waitlist, brings the step back. */
export function LostTime({ service, slot, refusal }: Props): JSX.Element {
  const nearest = useLoad((signal) => loadNearest(service.slug, slot, signal), [slot]);
  return (
    <div class="stack-large narrow">
      <Progress at="time" service={service} />
      <PageTitle title={checkout.lostTitle} />
      <Notice tone="warn">
        <p>
          {checkout.lostText(formatDateTime(slot.startsAt, slot.timezone))} {refusal}
        </p>
        {draft.value.details.name && <p>{checkout.detailsKept}</p>}
      </Notice>
      {choiceFor(service).canWait && (
        <div class="card stack">
          <p>{checkout.waitInstead}</p>
          <p>
            <Button variant="primary" onClick={() => chooseSlot(service, slot, true)}>
              {checkout.waitForIt}
            </Button>
          </p>
        </div>
      )}
      <section class="card stack nearest">
        <div>
          <h2>{checkout.nearest}</h2>
          <p class="muted small">{slots.timesIn(formatZone(slot.timezone, slot.startsAt))}</p>
        </div>
        <Loaded load={nearest}>
          {(times) =>
            times.length === 0 ? (
              <Empty>{checkout.noneNear}</Empty>
            ) : (
              <Times
                times={times}
                zone={slot.timezone}
                showsSeats={service.capacityUnit === "seats"}
                format={formatDateTime}
                onPick={({ startsAt, endsAt }) => chooseSlot(service, { ...slot, startsAt, endsAt })}
              />
            )
          }
        </Loaded>
      </section>
      <p>
        <Link class="button" href={stepHref(service, "time")}>
          {checkout.seeCalendar}
        </Link>
      </p>
    </div>
  );
}
