import { z } from "zod";
import * as field from "../core/routes/fields.ts";

export const pageRequest = z.object({ cursor: field.line(2000).optional() });

/** Send `nextCursor` back as `cursor` until it is null. The counts run on from page to page. */
export const pageAnswer = z.object({
  nextCursor: z.string().nullable(),
  progress: z.object({ objectsDone: z.int(), objects: z.int(), bookings: z.int() }),
});

export type WalkProgress = z.output<typeof pageAnswer>["progress"];
