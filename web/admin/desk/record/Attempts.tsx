import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { NotificationView } from "../../../../domain/booking/schemas/answers.ts";
import type { DeliveryStatus } from "../../../../domain/booking/state/vocabulary.ts";
import { DRY_PROVIDER, isStaffAudience } from "../../../../domain/notices/settings.ts";
import { canMail } from "../../../staff/session.ts";
import { Icon, type IconName } from "../../../ui/Icon.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { MessageFrame } from "../../notices/MessageFrame.tsx";
import { mailText } from "../../notices/strings.ts";
import { trail } from "../replay/strings.ts";
import { formatMoment } from "../replay/wording.ts";
import { desk } from "../strings.ts";
import { Card } from "./Card.tsx";
import "./Attempts.css";

const text = desk.notifications;

const LOOKS: Record<DeliveryStatus | "dry", [tone: string, icon: IconName]> = {
  dry: ["plain", "dash"],
  sent: ["good", "check"],
  failed: ["warn", "clock"],
  parked: ["danger", "barred"],
};

interface About {
  reference: string;
  zone: string;
}

function Attempt({ notification, reference, zone }: About & { notification: NotificationView }): JSX.Element {
  const { type, status, provider, attempt } = notification;
  const shown = status === "sent" && provider === DRY_PROVIDER ? "dry" : status;
  const [tone, icon] = LOOKS[shown];
  const [isOpen, setIsOpen] = useState(false);
  const isMail = type.startsWith("booking_") && notification.subject !== null;
  return (
    <details class="attempt" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="right" />
        <span>
          {trail.notices[type]}
          {isStaffAudience(notification.audience) && ` · ${mailText.preview.staff}`}
          <small class="muted">{formatMoment(notification.at, zone)}</small>
        </span>
        <span class={`badge ${tone}`}>
          <Icon name={icon} />
          {text.statuses[shown]}
        </span>
      </summary>
      <SummaryList
        rows={[
          { label: text.recipient, value: notification.recipient },
          { label: text.subject, value: notification.subject },
          { label: text.provider, value: trail.providers[provider] ?? provider },
          { label: text.attempt, value: attempt > 1 && attempt },
          { label: text.error, value: notification.error },
        ]}
      />
      {isOpen && isMail && (
        <MessageFrame src={`/api/admin/bookings/${reference}/message?sequence=${notification.sequence}`} />
      )}
      {notification.text && isMail && <p class="eyebrow attempt-caption">{mailText.plainText}</p>}
      {notification.text && <p class="attempt-text">{notification.text}</p>}
    </details>
  );
}

interface Props extends About {
  attempts: NotificationView[];
  isPast: boolean;
  children?: ComponentChildren;
}

/** The card of what was sent, or tried, about a booking or a subscription. */
export function Attempts({ attempts, isPast, children, ...about }: Props): JSX.Element {
  return (
    <Card title={text.title} isPast={isPast}>
      {!canMail.value && <p class="muted small">{text.dry}</p>}
      {attempts.length === 0 ? (
        <p class="muted">{isPast ? text.noneYet : text.none}</p>
      ) : (
        <div>
          {attempts.map((notification) => (
            <Attempt key={notification.sequence} notification={notification} {...about} />
          ))}
        </div>
      )}
      {children}
    </Card>
  );
}
