import type { Failure } from "../../api/client.ts";

/** Whether a refusal means that the page is out of date: staff or another tab acted, or the deadline passed. */
export const isOvertaken = ({ code }: Failure): boolean =>
  code === "invalid_transition" || code === "change_cutoff_passed";

export const isWrongLink = ({ code }: Failure): boolean => code === "not_found" || code === "invalid_input";
