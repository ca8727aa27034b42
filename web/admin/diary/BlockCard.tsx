import type { JSX } from "preact";
import type { Block, Lane } from "../../../domain/diary/routes.ts";
import { formatTimeRange } from "../../language/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Link } from "../../ui/router.tsx";
import { bookingAddress } from "../desk/address.ts";
import { AlertIcon } from "../desk/customer/Alerts.tsx";
import { deskCustomer } from "../desk/customer/strings.ts";
import { Meter } from "./Meter.tsx";
import { blockContext, blockStatus, blockTitle } from "./wording.ts";
import "./BlockCard.css";

/** What every drawing of the calendar is given. */
export interface Drawing {
  zone: string;
  onGuests: (block: Block) => void;
}

/** One booking leads to its page, and several to their guest list. */
export function BlockCard({ block, lane, zone, onGuests }: Drawing & { block: Block; lane: Lane }): JSX.Element {
  const isSettled = block.unconfirmed === 0;
  const [title, status] = [blockTitle(block), blockStatus(block)];
  const [times, context] = [formatTimeRange(block.fromMs, block.toMs, zone), blockContext(block, lane)];
  const { alerts } = block;
  const attributes = {
    class: isSettled ? "cal-block" : "cal-block unconfirmed",
    title: [title, ...alerts, times, blockContext(block), status].join("\n"),
  };
  const content = (
    <>
      <strong>
        <Icon name={isSettled ? "check" : "clock"} />
        {alerts.length > 0 && <AlertIcon />}
        <span class="cal-block-title">{title}</span>
      </strong>{" "}
      {alerts.length > 0 && (
        <span class="cal-block-alerts">
          <span class="visually-hidden">{deskCustomer.alert} </span>
          {alerts.join(" · ")}{" "}
        </span>
      )}
      <span class="cal-block-times">{times}</span> {context && <span>{context}</span>}{" "}
      <span class={isSettled ? "visually-hidden" : "cal-block-status"}>{status}</span>
      {block.isClass && block.capacity ? <Meter percent={(100 * block.seats) / block.capacity} /> : null}
    </>
  );
  return block.guest ? (
    <Link {...attributes} href={bookingAddress(block.guest.reference)}>
      {content}
    </Link>
  ) : (
    <button {...attributes} type="button" aria-haspopup="dialog" onClick={() => onGuests(block)}>
      {content}
    </button>
  );
}
