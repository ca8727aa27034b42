import type { ServiceView } from "../../../../domain/catalog/schemas.ts";

/** A service that is only given in person lists its times by the venue's clock. */
export const isOnlyAtVenue = ({ modes }: ServiceView): boolean => String(modes) === "in_person";
