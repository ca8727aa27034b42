// What happens in the studio, from three days before the first start to three days after it.

import { sumOf } from "../../../domain/core/sum.ts";
import { minuteOfTime, timeOfMinute } from "../../../domain/core/time/days.ts";
import { PEOPLE, type Person, SERVICES, type StudioService } from "./catalog.ts";
import { CUSTOMER_COUNT } from "./customers.ts";
import type { Deed, TimeOff, Visit } from "./visit.ts";

const CHECK_IN: Deed = { does: "check-in" };
const after = (time: string, minutes: number): string => timeOfMinute(minuteOfTime(time) + minutes);

/** Unless `rest` says otherwise, the guest comes a little early and pays on leaving. */
function visit(
  day: number,
  person: Person,
  time: string,
  service: StudioService,
  customer: number,
  rest: Partial<Visit> = {},
): Visit {
  const pay: Deed = {
    does: "pay",
    method: customer % 3 === 0 ? "cash" : "card",
    tip: [4, 0, 5, 3, 0][customer % 5] ?? 0,
  };
  const minutes = sumOf([service, ...(rest.later ?? [])].map((each) => SERVICES[each].duration.default));
  const deeds: Visit["deeds"] = [
    [after(time, -5), CHECK_IN],
    [after(time, minutes), pay],
  ];
  const via = customer % 2 === 0 || service === "facial" ? "desk" : "online";
  return { day, time, person, service, customer, via, deeds, ...rest };
}

/** The visit as it would be at its new time or with its new person, booked for the old one. */
const changed = (now: Visit, before: Partial<Visit>, time: string, deed: Deed): Visit => ({
  ...now,
  ...before,
  deeds: [[time, deed], ...now.deeds],
});

const UNATTENDED = { deeds: [] };
const REQUEST = {
  ...UNATTENDED,
  via: "online",
  note: "A sample request, for the desk to confirm.",
} satisfies Partial<Visit>;
const inLine = (day: number): Partial<Visit> => ({ ...UNATTENDED, via: "waitlist", bookedAt: { day, time: "19:30" } });

/** What today shows at any hour happens before this. On an earlier first start, it is brought forward. */
export const SHOWN_BY = "10:20";

const TODAY: Visit[] = [
  visit(0, "amber", "09:00", "cut", 0),
  visit(0, "amber", "09:45", "colour", 1, {
    deeds: [
      ["09:40", CHECK_IN],
      ["11:15", { does: "pay", method: "card", tip: 10, discount: 15 }],
    ],
  }),
  changed(visit(0, "amber", "11:15", "blow-dry", 2), { time: "13:00" }, "08:35", {
    does: "move",
    by: "desk",
    to: "11:15",
  }),
  visit(0, "amber", "13:00", "cut", 3, { bookedAt: { day: 0, time: "08:50" } }),
  visit(0, "amber", "13:45", "fringe-trim", 4),
  visit(0, "amber", "14:00", "colour", 5, { note: "A sample note: a shade warmer than last time." }),
  visit(0, "amber", "16:00", "cut", 6, UNATTENDED),

  visit(0, "basil", "09:00", "blow-dry", 7),
  visit(0, "basil", "09:30", "cut", 8, {
    deeds: [
      ["09:25", CHECK_IN],
      ["10:15", { does: "pay", method: "cash", only: 20 }],
    ],
  }),
  visit(0, "basil", "10:30", "colour", 9),
  visit(0, "basil", "13:00", "cut", 11, {
    deeds: [["07:40", { does: "cancel", by: "guest", reason: "A sample cold." }]],
  }),
  visit(0, "basil", "13:00", "blow-dry", 10, { bookedAt: { day: 0, time: "09:10" } }),
  visit(0, "basil", "14:15", "cut", 12),
  changed(visit(0, "basil", "15:30", "cut", 13), { time: "12:00" }, "08:05", {
    does: "move",
    by: "guest",
    to: "15:30",
  }),

  visit(0, "coral", "09:00", "cut", 14, { deeds: [["09:20", { does: "no-show" }]] }),
  visit(0, "coral", "10:00", "facial", 15),
  changed(visit(0, "coral", "11:45", "fringe-trim", 16), { person: "amber" }, "08:40", {
    does: "reassign",
    to: "coral",
  }),
  visit(0, "coral", "12:15", "cut", 20),
  visit(0, "coral", "14:00", "facial", 17, { ...REQUEST, bookedAt: { day: 0, time: "07:15" } }),
  visit(0, "coral", "15:15", "cut", 18),
  visit(0, "coral", "16:30", "blow-dry", 19),

  ...[21, 22, 23, 24].map((customer, index) =>
    visit(0, "basil", "17:00", "braiding-class", customer, { attendees: index < 2 ? 2 : 1 }),
  ),
  ...[25, 26].map((customer) => visit(0, "basil", "17:00", "braiding-class", customer, inLine(-1))),
];

/** By the evening, today's waitlist, request and stranded booking are past. These are still there to deal with. */
const TOMORROW: Visit[] = [
  ...[27, 28].map((customer) => visit(1, "basil", "17:00", "braiding-class", customer, { attendees: 3 })),
  visit(1, "basil", "17:00", "braiding-class", 29, inLine(-1)),
  visit(1, "coral", "15:45", "facial", 31, REQUEST),
  visit(1, "amber", "16:00", "blow-dry", 30),
];

const YESTERDAY: Visit[] = [
  visit(-1, "amber", "16:00", "cut", 32, { deeds: [["15:55", CHECK_IN]] }),
  visit(-1, "basil", "15:45", "blow-dry", 14, { deeds: [["16:05", { does: "no-show" }]] }),
  visit(-1, "basil", "16:15", "cut", 33, {
    deeds: [
      ["16:10", CHECK_IN],
      ["17:00", { does: "pay", method: "card" }],
      ["17:10", { does: "refund", method: "card", amount: 8, reason: "A sample refund: we ran late." }],
    ],
  }),
];

/** Each person's usual day. All are over by 15:45. */
const ROUNDS: Record<Person, Record<string, StudioService>> = {
  amber: {
    "09:00": "cut",
    "09:45": "colour",
    "11:15": "cut",
    "12:45": "blow-dry",
    "13:15": "colour",
    "14:45": "blow-dry",
  },
  basil: {
    "09:00": "colour",
    "10:30": "cut",
    "11:15": "fringe-trim",
    "12:15": "colour",
    "13:45": "cut",
    "14:30": "cut",
  },
  coral: { "09:00": "cut", "09:45": "facial", "11:00": "cut", "12:45": "facial", "13:45": "cut", "14:45": "blow-dry" },
};

/** Today's first customers have been before, and the others' numbers come round. */
const USUAL_DAYS: Visit[] = [-3, -2, -1, 1, 2, 3]
  .flatMap((day) =>
    (Object.keys(PEOPLE) as Person[])
      .filter((person) => !PEOPLE[person].daysOff.includes(day))
      .flatMap((person, index) =>
        Object.entries(ROUNDS[person]).map(([time, service]) => ({
          day,
          person,
          service,
          time: after(time, ((day + index + 3) % 3) * 15),
        })),
      ),
  )
  .map(({ day, person, time, service }, index) =>
    visit(day, person, time, service, index < 10 ? index : (index + 24) % CUSTOMER_COUNT),
  );

/** Visits of several services, a guest in another's pause, an add-on that takes time, and a video call. */
const COMBINED: Visit[] = [
  visit(-2, "coral", "15:45", "cut", 34, { later: ["facial"] }),
  visit(0, "coral", "11:00", "fringe-trim", 36, { later: ["blow-dry"] }),
  visit(0, "basil", "11:00", "fringe-trim", 37),
  visit(1, "coral", "17:00", "cut", 39, { addOns: [{ key: "scalp-massage", quantity: 1 }] }),
  visit(2, "basil", "15:45", "cut", 41, { later: ["colour"] }),
  visit(3, "coral", "16:00", "style-advice", 43, UNATTENDED),
];

export const VISITS: Visit[] = [...USUAL_DAYS, ...YESTERDAY, ...TODAY, ...TOMORROW, ...COMBINED];

export const TIME_OFF: TimeOff[] = [
  { day: 0, time: "12:00", until: "13:00", person: "amber", reason: "Lunch", enteredAt: { day: -1, time: "17:30" } },
  // Each of these strands a booking.
  { day: 0, time: "16:00", until: "17:00", person: "amber", reason: "Dentist", enteredAt: { day: 0, time: "08:45" } },
  { day: 1, time: "16:00", until: "17:00", person: "amber", reason: "Training", enteredAt: { day: 0, time: "08:45" } },
];
