import type { FunctionComponent } from "preact";
import type { Role } from "../../../../../domain/core/routes/endpoint.ts";
import type { BookingRecord, PanelProps } from "../record.ts";
import { Answers, hasAnswers } from "./Answers.tsx";
import { Details } from "./Details.tsx";
import { Manuals } from "./Manuals.tsx";
import { Money } from "./Money.tsx";
import { Notifications } from "./Notifications.tsx";
import { hasParty, Participants } from "./Participants.tsx";
import { Series } from "./Series.tsx";
import { Visit } from "./Visit.tsx";

interface Panel {
  name: string;
  role: Role;
  View: FunctionComponent<PanelProps>;
  /** Asked of the whole record, so that no card comes or goes during replay. */
  isShown?: (record: BookingRecord) => boolean;
}

/** The cards beside the trail, from the top. Each shows its part of the booking as of replay's step. */
export const PANELS: Panel[] = [
  { name: "visit", role: "staff", View: Visit, isShown: ({ visit }) => visit !== undefined },
  { name: "details", role: "staff", View: Details },
  { name: "money", role: "staff", View: Money, isShown: ({ booking }) => booking.price !== null },
  { name: "answers", role: "staff", View: Answers, isShown: hasAnswers },
  { name: "participants", role: "staff", View: Participants, isShown: hasParty },
  { name: "series", role: "staff", View: Series, isShown: ({ booking }) => booking.series !== null },
  { name: "manuals", role: "staff", View: Manuals },
  { name: "notifications", role: "staff", View: Notifications },
];
