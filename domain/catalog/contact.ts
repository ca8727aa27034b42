import { z } from "zod";
import * as field from "../core/routes/fields.ts";
import { location } from "./location.ts";

/** Where the business is and how to call it. A service without a location of its own has this one. */
export const businessContact = z.object({
  location: location.nullable().default(null),
  phone: field.phone.nullable().default(null),
});

export type BusinessContact = z.output<typeof businessContact>;
