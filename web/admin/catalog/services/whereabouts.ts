// What a service would leave its guests not knowing.
import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import type { Setup } from "../parts/setup.ts";

export const peopleWithoutLink = ({ staff }: ServiceSettings, { resources }: Pick<Setup, "resources">): string[] =>
  staff.filter((slug) => !resources.find((each) => each.slug === slug)?.meetingUrl);

/** Whether some online booking would have no meeting link. */
export const lacksLink = (service: ServiceSettings, setup: Pick<Setup, "resources">): boolean =>
  service.modes.includes("online") &&
  !service.meetingUrl?.trim() &&
  (service.staff.length === 0 || peopleWithoutLink(service, setup).length > 0);

export const lacksNumber = ({ modes, call }: ServiceSettings, { contact }: Setup): boolean =>
  modes.includes("phone") && call?.by === "guest" && !call.phone?.trim() && !contact.phone;
