import type { Location } from "./location.ts";

/** Where the business is and how to call it. A service without a location of its own has this one. */
export interface BusinessContact {
  location: Location | null;
  phone: string | null;
}
