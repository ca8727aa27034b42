import { minorDigits } from "../../../domain/core/money.ts";
import type { Problem } from "../../ui/useSubmit.ts";
import { exampleAmount } from "./amount.ts";
import { unreadNumbers } from "./numbers.ts";
import { catalog as text } from "./strings.ts";

/** For a `MoneyField` whose text is no amount. It says how to type one. */
export const amountProblem = (field: string, currency: string): Problem => ({
  field,
  message: text.money.notAnAmount(exampleAmount(currency), minorDigits(currency)),
});

/** The numbers of a draft that could not be read. A field whose name ends in `Minor` is an amount of `currency`. */
export const numberProblems = (draft: object, currency?: string): Problem[] =>
  unreadNumbers(draft).map((field) =>
    currency && field.endsWith("Minor") ? amountProblem(field, currency) : { field, message: text.notWhole },
  );

const controlNamed = (name: string): Element | null => document.querySelector(`form [name="${CSS.escape(name)}"]`);

/** A problem with a group, with an entry of a list or with a hidden bound goes to the field that mends it. */
function fieldFor(path: string): string | undefined {
  const [group = ""] = path.split("/");
  return [path, path.replace(/\/\d+$/, ""), `${group}/default`, `${group}/max`, `${group}/amountMinor`].find(
    controlNamed,
  );
}

/** Each problem once, at a field that is in the form. */
export function placeProblems(problems: Problem[]): Problem[] {
  const placed = problems.map(({ field, message }) => ({ field: field && fieldFor(field), message }));
  return [...new Map(placed.map((problem) => [problem.field ?? problem.message, problem])).values()];
}

/** In the summary of a long form, "This field is required" does not say which. */
export function withLabel({ field, message }: Problem): Problem {
  const caption = controlNamed(field ?? "")
    ?.closest(".field")
    ?.querySelector("label, legend");
  const label = caption?.firstChild?.textContent;
  return { field, message: label ? text.labelled(label, message) : message };
}
