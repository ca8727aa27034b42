import type { Managed, Part } from "./managed.ts";

/** Each has its own address, so that Back leaves it and a reload does not. */
export type Step = "move" | "edit" | "details";

/** `part` says which service of a visit is meant. */
export const stepHref = ({ path, parts }: Managed, step: Step, part?: Part): string =>
  `${path}?step=${step}${part && parts.length > 1 ? `&part=${part.booking.reference}` : ""}`;
