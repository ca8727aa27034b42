import type { ServiceView } from "../../../../domain/catalog/schemas.ts";

/** The steps after the service is chosen. Each has its own address, so Back and reload keep the guest's place. */
export type Step = "time" | "details" | "review" | "done";

export const stepHref = ({ slug }: ServiceView, step: Step): string =>
  step === "time" ? `/book/${slug}` : `/book/${slug}?step=${step}`;

/** The details step, opened on one of its fields. */
export const fieldHref = (service: ServiceView, field: string): string =>
  `${stepHref(service, "details")}&field=${field}`;
