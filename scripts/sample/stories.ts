import type { SampleSlug } from "./services.ts";

/** Which free time: the day counts the service's open days after today, and the slot that day's free times. */
export interface Choice {
  day: number;
  slot: number;
}

export type Step =
  | { by: "guest" | "staff"; does: "reschedule"; to: Choice }
  | { by: "guest" | "staff"; does: "cancel"; reason: string }
  | { by: "staff"; does: "reject"; reason: string }
  | { by: "staff"; does: "confirm" };

export interface Story {
  service: SampleSlug;
  at: Choice;
  /** The number of the story whose guest comes back; otherwise it has a guest of its own. */
  guest?: number;
  details?: { attendees?: number; note?: string; phone?: string; mode?: "in_person" | "phone" | "online" };
  steps?: Step[];
}

/** The guest who books more than once, and what staff have written on them. */
export const REGULAR = {
  guest: 2,
  notes: [
    { text: "A sample note: prefers to be called in the morning.", isAlert: false },
    { text: "A sample alert: allergic to latex.", isAlert: true },
  ],
};

export const STORIES: Story[] = [
  { service: "interview", at: { day: 0, slot: 1 }, details: { mode: "in_person" } },
  {
    service: "interview",
    at: { day: 1, slot: 2 },
    details: { mode: "phone", phone: "+1 202 555 0143" },
    steps: [{ by: "guest", does: "reschedule", to: { day: 2, slot: 4 } }],
  },
  {
    service: "interview",
    at: { day: 1, slot: 0 },
    details: { mode: "online", note: "A sample booking that was moved twice and then cancelled." },
    steps: [
      { by: "guest", does: "reschedule", to: { day: 3, slot: 1 } },
      { by: "staff", does: "reschedule", to: { day: 3, slot: 3 } },
      { by: "guest", does: "cancel", reason: "My plans have changed." },
    ],
  },
  {
    service: "consultation",
    at: { day: 1, slot: 0 },
    guest: REGULAR.guest,
    details: { attendees: 2, phone: "+1 202 555 0143" },
    steps: [{ by: "staff", does: "confirm" }],
  },
  {
    service: "consultation",
    at: { day: 2, slot: 1 },
    details: { attendees: 3, note: "A sample request that waits for staff to confirm or reject it." },
  },
  {
    service: "consultation",
    at: { day: 3, slot: 2 },
    steps: [{ by: "staff", does: "reject", reason: "An interview would suit this request better." }],
  },
  { service: "pottery-class", at: { day: 0, slot: 0 }, details: { attendees: 4 } },
  { service: "pottery-class", at: { day: 0, slot: 0 }, details: { attendees: 2 } },
];
