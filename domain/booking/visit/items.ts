// From a request for a visit to one command for each of its services.

import type { Catalog } from "../../catalog/catalog.ts";
import { NO_SERVICE } from "../../catalog/checks.ts";
import type { Service } from "../../catalog/service.ts";
import { isRefusal, type Problem, type Refusal, refuse } from "../../core/refusal.ts";
import type { Choices } from "../intake/intake.ts";
import type { Extras } from "../pricing/terms.ts";
import type { Credit } from "../state/credit.ts";

type Wishes = Pick<Choices, "staff" | "durationMinutes"> & Pick<Extras, "addOns" | "answers">;

export interface Asked extends Wishes {
  service: string;
}

export interface VisitItem extends Asked, Pick<Choices, "mode"> {
  credit?: Credit | undefined;
  /** The fields that the item gave itself, as opposed to the request for all. */
  ownFields: string[];
}

/** Services can share a visit if one bill can hold them, and the guest can be at all of them in one way. */
export function checkCombination(services: readonly Service[], field: string): Refusal | null {
  if (new Set(services.flatMap(({ price }) => price?.currency ?? [])).size > 1)
    return refuse("invalid_input", "visit_currencies", { field });
  const [first, ...others] = services.map(({ modes }) => modes).filter((modes) => modes.length > 0);
  return first && !first.some((mode) => others.every((modes) => modes.includes(mode)))
    ? refuse("invalid_input", "visit_modes", { field })
    : null;
}

/** What the request says for all goes to each service that has it. What none has goes to the first, which refuses it. */
export function itemsOf(
  catalog: Catalog,
  asked: readonly Asked[],
  forAll: Wishes & Pick<Choices, "mode">,
  field = "items",
): VisitItem[] | Refusal {
  const services = asked.flatMap(({ service }) => catalog.services.get(service) ?? []);
  if (services.length < asked.length) return NO_SERVICE;
  const refusal = checkCombination(services, field);
  if (refusal) return refusal;
  return asked.map((item, index) => {
    const takes = (has: (service: Service) => boolean): boolean =>
      services.some(has) ? has(services[index] as Service) : index === 0;
    const { staff, addOns, answers } = forAll;
    const hasQuestion = (key: string): boolean => takes(({ questions }) => questions.some((each) => each.key === key));
    return {
      service: item.service,
      durationMinutes: item.durationMinutes,
      // A service without modes is given in person, however its guest attends the others.
      ...(services[index]?.modes.length === 0 && forAll.mode !== "in_person" && { mode: undefined }),
      staff: item.staff ?? (staff !== undefined && takes((each) => each.staff.includes(staff)) ? staff : undefined),
      addOns: item.addOns ?? addOns?.filter(({ key }) => takes((each) => each.addOns.some((own) => own.key === key))),
      answers: item.answers ?? Object.fromEntries(Object.entries(answers ?? {}).filter(([key]) => hasQuestion(key))),
      ownFields: Object.entries(item).flatMap(([name, value]) => (value === undefined ? [] : name)),
    };
  });
}

/** Points at the item, where the fault is in what it gave. */
export function ofItem<Outcome>(outcome: Outcome, item: VisitItem | undefined, index: number): Outcome | Refusal {
  if (!isRefusal(outcome) || !item) return outcome;
  const pointed = (problem: Problem): Problem =>
    item.ownFields.includes(problem.field?.split("/")[0] ?? "")
      ? { ...problem, field: `items/${index}/${problem.field}` }
      : problem;
  return { ...outcome, problems: outcome.problems.map(pointed) };
}

/** Each service as the visit has it: the parts wait, lapse and are confirmed together, so the strictest sets the rule. */
export function inStep(service: Service, all: readonly Service[]): Service {
  return {
    ...service,
    requiresConfirmation: all.some((each) => each.requiresConfirmation),
    reconfirmOnMove: all.some((each) => each.reconfirmOnMove),
    holdSeconds: Math.min(...all.map((each) => each.holdSeconds)),
    verifySeconds: Math.min(...all.map((each) => each.verifySeconds)),
  };
}
