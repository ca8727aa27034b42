// What a service's form asks of a guest. None of it binds staff.
import { z } from "zod";

export const guestFormSettings = {
  requiresPhone: z.boolean().optional(),
  /** How the name is read, as furigana are given. */
  nameReading: z.enum(["optional", "required"]).optional(),
  /** The review is part of the details: time, details, done. */
  foldsReview: z.boolean().optional(),
};
