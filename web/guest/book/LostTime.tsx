import type { JSX } from "preact";
import type { ServiceView } from "../../../domain/api/views.ts";
import { booking } from "../../strings/booking.ts";
import { formatDateTime, formatZone } from "../../strings/format.ts";
import { slots } from "../../strings/slots.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link } from "../../ui/router.tsx";
import type { PickedSlot } from "../../ui/slots/SlotPicker.tsx";
import { Times } from "../../ui/slots/Times.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { chooseSlot } from "./draft.ts";
import { loadNearest } from "./nearest.ts";
import { Progress } from "./Progress.tsx";
import { stepHref } from "./steps.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
  refusal: string;
}

/** Stands in for the review once its time has been refused. Choosing another brings the review back. */
export function LostTime({ service, slot, refusal }: Props): JSX.Element {
  const nearest = useLoad((signal) => loadNearest(service.slug, slot, signal), [slot]);
  return (
    <div class="stack-large narrow">
      <Progress at="review" service={service} />
      <PageTitle title={booking.lostTitle} />
      <Notice tone="warn">
        <p>
          {booking.lostText(formatDateTime(slot.startsAt, slot.timezone))} {refusal}
        </p>
        <p>{booking.detailsKept}</p>
      </Notice>
      <section class="card stack nearest">
        <div>
          <h2>{booking.nearest}</h2>
          <p class="muted small">{slots.timesIn(formatZone(slot.timezone, slot.startsAt))}</p>
        </div>
        <Loaded load={nearest}>
          {(times) =>
            times.length === 0 ? (
              <Empty>{booking.noneNear}</Empty>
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
          {booking.seeCalendar}
        </Link>
      </p>
    </div>
  );
}
