import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { awaitsVerification, isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { formatDateTime } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import { Icon, type IconName } from "../../../ui/Icon.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { Split } from "../../parts/Split.tsx";
import { isInLine } from "../useBooking.ts";
import { checkout } from "./strings.ts";

export interface Headline {
  icon: IconName;
  title: string;
  lead?: string;
}

export const CHANGED: Headline = { icon: "dash", title: checkout.changedTitle };

const HEADLINES: Partial<Record<BookingView["status"], Headline>> = {
  confirmed: { icon: "check", title: checkout.confirmedTitle },
  pending: { icon: "clock", title: checkout.pendingTitle, lead: checkout.pendingText },
  waitlisted: { icon: "clock", title: checkout.waitingTitle, lead: checkout.waitingText },
  held: { icon: "clock", title: checkout.offeredTitle, lead: checkout.offeredText },
};

export function headlineOf(booking: BookingView): Headline {
  const { email, expiresAt, status } = booking;
  if (!awaitsVerification(booking) || !email || !expiresAt) return HEADLINES[status] ?? CHANGED;
  const lead = checkout.verifyText(email, formatDateTime(expiresAt, zoneOf(booking)));
  return { icon: "clock", title: checkout.verifyTitle, lead };
}

/** A manage link as this app's router takes it. */
export function pathOf(manageUrl: string): string {
  const { pathname, search, hash } = new URL(manageUrl, location.href);
  return pathname + search + hash;
}

/** It promises nothing before `canMail` is known. A booking that is to be verified tells of its mail in its headline. */
function MailNote({ booking, canMail }: Pick<Props, "booking" | "canMail">): JSX.Element | null {
  const { email, status, series } = booking;
  if (awaitsVerification(booking)) return <p>{checkout.verifyLinkText}</p>;
  if (!email || !isLive(status)) return null;
  const kind = isInLine(booking) ? "line" : status === "pending" ? "request" : series ? "series" : "booked";
  const [before, after] = checkout.mailed[kind];
  return (
    <p role="status">
      {canMail && (
        <>
          {before}
          <strong>{email}</strong>
          {after}
        </>
      )}
      {canMail === false && (kind === "line" || kind === "request" ? checkout.unmailedAnswer : checkout.unmailed)}
    </p>
  );
}

interface Props {
  headline: Headline;
  /** The first of a series or a visit. */
  booking: BookingView;
  manageUrl: string;
  canMail: boolean | undefined;
  /** When and where. */
  appointment: ComponentChildren;
  children: ComponentChildren;
}

/** The flow's last screen: how it went, when and where, where the mail went, and the way to the booking's own page. */
export function Receipt({ headline, booking, manageUrl, canMail, appointment, children }: Props): JSX.Element {
  const [isLinkShown, setLinkShown] = useState(false);
  const link = new URL(manageUrl, location.href).href;
  const isToVerify = awaitsVerification(booking);
  const top = (
    <>
      <div class="outcome">
        <span class="outcome-mark">
          <Icon name={headline.icon} />
        </span>
        <PageTitle title={headline.title} />
      </div>
      {headline.lead && <p>{headline.lead}</p>}
      {appointment}
    </>
  );
  return (
    <div class="checkout receipt">
      <Split aside={top}>
        <div class="mail-note">
          <MailNote booking={booking} canMail={canMail} />
          <CopyButton text={link} label={checkout.copyLink} onFailure={() => setLinkShown(true)} />
          {isLinkShown && <code class="code-box">{link}</code>}
        </div>
        {children}
        <p class="muted small">{checkout.linkText}</p>
        <Link class="text-button in-line" href="/book">
          {checkout.bookAnother}
        </Link>
        <ActionBar>
          <Link class={booking.meetingUrl || isToVerify ? "button" : "button primary"} href={pathOf(manageUrl)}>
            {booking.status === "held" && !isToVerify ? checkout.seeOffer : checkout.manageBooking}
          </Link>
        </ActionBar>
      </Split>
    </div>
  );
}
