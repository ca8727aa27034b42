import { LIMITS } from "../../../../domain/core/limits.ts";
import { common } from "../../../language/strings.ts";
import type { Problem } from "../../../ui/useSubmit.ts";
import { partyText } from "./strings.ts";

export function nameProblems(name: string): Problem[] {
  const { length } = [...name.trim()];
  if (length === 0) return [{ field: "name", message: partyText.participants.nameMissing }];
  return length > LIMITS.name ? [{ field: "name", message: common.tooLong(common.labels.name, LIMITS.name) }] : [];
}
