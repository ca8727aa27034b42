import { formatDuration } from "../../language/format.ts";
import { extras } from "./strings.ts";

/** How long before a start something must be done: `12 hr`, or `2 days`. */
export const formatNotice = (hours: number): string =>
  hours > 24 && hours % 24 === 0 ? extras.days(hours / 24) : formatDuration(Math.round(hours * 60));
