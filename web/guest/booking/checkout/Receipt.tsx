import type { ComponentChildren, JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { awaitsVerification } from "../../../../domain/booking/state/vocabulary.ts";
import { formatDateTime } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import { Icon, type IconName } from "../../../ui/Icon.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { checkout } from "./strings.ts";
import "../../panels/panels.css";

export interface Headline {
  icon: IconName;
  title: string;
  lead?: string;
}

/** Null for a booking that is not waiting for its guest to follow a mailed link. */
export function verifyHeadlineOf(booking: BookingView): Headline | null {
  const { email, expiresAt } = booking;
  if (!awaitsVerification(booking) || !email || !expiresAt) return null;
  const lead = checkout.verifyText(email, formatDateTime(expiresAt, zoneOf(booking)));
  return { icon: "clock", title: checkout.verifyTitle, lead };
}

interface Props extends Headline {
  link: string;
  linkText: string;
  /** A card that says what was booked. */
  children: ComponentChildren;
}

/** The top of the flow's last screen: how it went, the private link, and what was booked. */
export function Receipt({ icon, title, lead, link, linkText, children }: Props): JSX.Element {
  return (
    <>
      <div class="stack narrow">
        <span class="outcome-mark">
          <Icon name={icon} />
        </span>
        <PageTitle title={title} />
        {lead && <p class="muted">{lead}</p>}
      </div>
      <div class="checkout">
        <section class="card checkout-aside">
          <h2>{checkout.linkTitle}</h2>
          <p class="muted small">{linkText}</p>
          <code class="code-box">{link}</code>
          <CopyButton text={link} label={checkout.copyLink} />
        </section>
        {children}
      </div>
    </>
  );
}
