import { INVITATION_DAYS } from "../../../domain/team/limits.ts";
import type { Invited } from "../../../domain/team/routes.ts";
import type { Answer, Failure, Result } from "../../api/client.ts";
import { canMail } from "../../staff/session.ts";
import type { News } from "../parts/Done.tsx";
import type { Secret } from "../parts/ShownOnce.tsx";
import type { TaskProps } from "../parts/useTasks.tsx";
import { team } from "./strings.ts";

export const keyOutcome = ({ member, key }: Answer<"POST /api/admin/team">): Secret => ({
  value: key,
  title: team.secret.title(member.name),
  wording: team.secret,
});

export function invitationOutcome({ member, link }: Invited): News | Secret {
  if (!link) return { text: team.invited(member.email, INVITATION_DAYS) };
  const { title, failed, noMail, terms, copy } = team.handOver;
  const text = (canMail.value ? failed : noMail) + terms(INVITATION_DAYS);
  return { value: link, title: title(member.name), wording: { text, copy, done: team.secret.done } };
}

/** Tells the page what a request came to, or gives its failure to the form. */
export function finish<Data>(
  result: Result<Data>,
  onDone: TaskProps["onDone"],
  outcomeOf: (data: Data) => News | Secret,
): Failure | undefined {
  if (!result.ok) return result;
  onDone(outcomeOf(result.data));
}
