import type { FunctionComponent } from "preact";
import type { Role } from "../../../../domain/api/endpoint.ts";
import type { Moment } from "../record.ts";
import { Details } from "./Details.tsx";
import { Notes } from "./Notes.tsx";
import { Notifications } from "./Notifications.tsx";

interface Panel {
  name: string;
  role: Role;
  View: FunctionComponent<Moment & { reload: () => void }>;
}

/** The cards beside the trail, from the top. Each shows its part of the booking as of replay's step. */
export const PANELS: Panel[] = [
  { name: "details", role: "staff", View: Details },
  { name: "notes", role: "staff", View: Notes },
  { name: "notifications", role: "staff", View: Notifications },
];
