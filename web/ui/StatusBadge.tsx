import type { JSX } from "preact";
import type { Status } from "../../domain/booking/state/vocabulary.ts";
import { common } from "../language/strings.ts";
import { Icon, type IconName } from "./Icon.tsx";
import "./StatusBadge.css";

const LOOKS: Record<Status, [tone: string, icon: IconName]> = {
  waitlisted: ["neutral", "clock"],
  held: ["warn", "clock"],
  pending: ["warn", "clock"],
  confirmed: ["good", "check"],
  cancelled: ["neutral", "cross"],
  rejected: ["danger", "barred"],
  expired: ["neutral", "dash"],
};

export function StatusBadge({ status }: { status: Status }): JSX.Element {
  const [tone, icon] = LOOKS[status];
  return (
    <span class={`badge ${tone}`}>
      <Icon name={icon} />
      {common.statuses[status]}
    </span>
  );
}
