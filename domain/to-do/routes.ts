import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import { misfitReason } from "../misfits/routes.ts";

/**
 * `offer`: a place from the waitlist for a guest who has no address. `called_off`: such a guest's session was called
 * off. `mail`: a message to the guest was given up. A note added to the booking since settles either of the last two.
 * `refund`: a booking that did not take place holds more money than it costs.
 */
const kind = z.enum(["offer", "stranded", "request", "called_off", "mail", "refund"]);
export type ToDoKind = z.output<typeof kind>;

const item = z.object({
  /** Stays the same for as long as the item does. */
  key: z.string(),
  kind,
  /** One, the parts of a visit, or the guests of a class that is stranded as a whole. */
  bookings: z.array(bookingView),
  isWholeClass: z.boolean(),
  /** Why it is stranded. */
  reason: misfitReason.nullable(),
  /** For `off_duty`: the person or room that is not there. */
  absentName: z.string().nullable(),
});
export type ToDoItem = z.output<typeof item>;

export const toDoEndpoints = {
  "GET /api/admin/to-do": {
    summary: "List what needs a person, the most urgent first",
    access: "staff",
    response: z.object({
      items: z.array(item),
      /** They wait for their guests, and are not counted. */
      invitations: z.array(bookingView),
      /** False where a kind has more than 200, or there are more than 5,000 future bookings to check. */
      isComplete: z.boolean(),
    }),
  },
  "GET /api/admin/to-do/count": {
    summary: "Count what needs a person, cheaply enough to ask after every change",
    access: "staff",
    response: z.object({ count: z.int() }),
  },
} as const satisfies EndpointTable;
