import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import type { Description } from "../../editing/TheirChanges.tsx";
import { availability } from "../strings.ts";
import { services } from "./strings.ts";

const text = services.where;

export const oneLine = (address: string): string => address.trim().replace(/\s*\n\s*/g, ", ");

export const describeWhere = ({ location, meetingUrl, call }: ServiceSettings): Description => ({
  [text.address]: location?.address ?? "",
  [text.map]: location?.mapUrl ?? "",
  [text.notes]: location?.arrivalNotes ?? "",
  [text.caller]: text.callers[call?.by ?? "business"],
  [text.number]: call?.phone ?? "",
  [availability.meeting.link]: meetingUrl ?? "",
});
