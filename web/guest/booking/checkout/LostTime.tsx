import type { JSX } from "preact";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { Times } from "../../../ui/schedule/Times.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { choiceFor, chooseSlot, draft } from "../../draft/draft.ts";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { Split } from "../../parts/Split.tsx";
import { Progress } from "../choose/Progress.tsx";
import { stepHref } from "../choose/steps.ts";
import { loadNearest, slotAt } from "./nearest.ts";
import type { Order } from "./order.ts";
import { checkout } from "./strings.ts";

/** Stands in for a step once its time has been refused. Choosing another, or the waitlist, brings the step back. */
export function LostTime({ order, refusal }: { order: Order; refusal: string }): JSX.Element {
  const { service, slot } = order;
  const nearest = useLoad((signal) => loadNearest(order, signal), [slot]);
  const news = (
    <>
      <PageTitle title={checkout.lostTitle} />
      <p role="status">
        {checkout.lostText(formatDateTime(slot.startsAt, slot.timezone))} {refusal}
      </p>
      {draft.value.details.name && <p class="muted small">{checkout.detailsKept}</p>}
      {choiceFor(service).canWait && (
        <>
          <p class="muted small">{checkout.waitInstead}</p>
          <Button variant="primary" onClick={() => chooseSlot(service, slot, true)}>
            {checkout.waitForIt}
          </Button>
        </>
      )}
    </>
  );
  return (
    <div class="checkout">
      <Split top={<Progress at="time" service={service} />} aside={news}>
        <section class="stack nearest">
          <div>
            <h2>{checkout.nearest}</h2>
            <p class="muted small">{formatZone(slot.timezone, slot.startsAt)}</p>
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
                  onPick={(offered) => chooseSlot(service, slotAt(order, offered))}
                />
              )
            }
          </Loaded>
        </section>
        <ActionBar>
          <Link class="button" href={stepHref(service, "time")}>
            {checkout.seeCalendar}
          </Link>
        </ActionBar>
      </Split>
    </div>
  );
}
