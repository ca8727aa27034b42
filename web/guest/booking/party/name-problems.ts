import { LIMITS } from "../../../../domain/limits.ts";
import { common } from "../../../strings/common.ts";
import { manageExtras } from "../../../strings/manage-extras.ts";
import type { Problem } from "../../../ui/useSubmit.ts";

export function nameProblems(name: string): Problem[] {
  const { length } = [...name.trim()];
  if (length === 0) return [{ field: "name", message: manageExtras.participants.nameMissing }];
  return length > LIMITS.name ? [{ field: "name", message: common.tooLong(common.labels.name, LIMITS.name) }] : [];
}
