import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { summary } from "./strings.ts";

/** A booking's status as its guest would put it: "Expired" is not how one says that they did not come. */
export function Standing({ booking }: { booking: BookingView }): JSX.Element {
  const { status, stage, endsAt, isNoShow, isInvitation } = booking;
  const words = summary.standing;
  const over = isNoShow ? words.missed : status === "confirmed" && Date.parse(endsAt) <= Date.now() && words.past;
  const waiting =
    status === "held" ? stage === "line" && words.offered : status === "pending" && isInvitation && words.invited;
  if (!over && !waiting) return <StatusBadge status={status} />;
  return (
    <span class={over ? "badge" : "badge warn"}>
      <Icon name={over ? (isNoShow ? "dash" : "check") : "clock"} />
      {over || waiting}
    </span>
  );
}
