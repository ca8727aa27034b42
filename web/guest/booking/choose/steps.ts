import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { choiceFor } from "../../draft/draft.ts";

/** The steps after the service is chosen. Each has its own address, so Back and reload keep the guest's place. */
export type Step = "time" | "details" | "review" | "done";

/** A visit's address names its later services, by default those of the draft. */
export function stepHref(service: ServiceView, step: Step, later = choiceFor(service).later ?? []): string {
  const query = [later.length > 0 && `then=${later.map((part) => part.service)}`, step !== "time" && `step=${step}`];
  return `/book/${service.slug}?${query.filter(Boolean).join("&")}`.replace(/\?$/, "");
}

/** The details step, opened on one of its fields. */
export const fieldHref = (service: ServiceView, field: string): string =>
  `${stepHref(service, "details")}&field=${field}`;
