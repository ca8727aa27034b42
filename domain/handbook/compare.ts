// What changed between two revisions. Files are not compared as they are, since they name manuals of every role.
import { diffArrays } from "diff";
import { cardsOf, flowViewsOf, groupsOf } from "./listings.ts";
import { type Manual, wordingsOf } from "./manual.ts";
import { paragraphsOf } from "./markdown.ts";
import { passagesOf } from "./passages.ts";
import type { ChangeView } from "./schemas.ts";
import type { Shelf } from "./shelf.ts";
import type { FactField } from "./vocabulary.ts";

type Line = Pick<ChangeView, "field" | "step" | "language"> & { text: string };

/** Beyond this many changed lines, a manual is shown as rewritten. It bounds the work of comparing. */
const MOST_EDITS = 1000;

const fact = (field: FactField, value: string | number | undefined, more?: Partial<Line>): Line[] =>
  value === undefined ? [] : [{ field, step: null, language: null, text: String(value), ...more }];

function linesOf(shelf: Shelf, manual: Manual): Line[] {
  const { section, chapter } = groupsOf(shelf, manual);
  const flow = flowViewsOf(shelf).find(({ key }) => key === manual.operationFlow);
  const plain = (markdown: string): string[] => paragraphsOf(markdown, shelf.mayOpen, true);
  return [
    ...(["updatedAt", "manualType", "visibility", "status", "estimatedMinutes", "readingOrder"] as const).flatMap(
      (field) => fact(field, manual[field]),
    ),
    ...fact("section", section.title),
    ...fact("chapter", chapter?.title),
    ...(flow ? [...fact("operationFlow", flow.title), ...fact("flowOrder", manual.flowOrder)] : []),
    ...cardsOf(shelf, manual.related).flatMap(({ title }) => fact("related", title)),
    ...manual.steps.flatMap((step, index) => fact("durationMinutes", step.durationMinutes, { step: index + 1 })),
    ...wordingsOf(manual).flatMap(([language, wording]) => [
      ...fact("version", wording.version, { language }),
      ...fact("changelogSummary", wording.changelogSummary, { language }),
      ...passagesOf(wording, plain).map((passage) => ({ ...passage, language })),
    ]),
  ];
}

const isSameKind = (a: Line, b: Line): boolean => a.field === b.field && a.language === b.language;

/** A line that took the place of one of its kind is one change; the others were removed or added. */
function paired(removed: Line[], added: Line[]): ChangeView[] {
  const left = [...removed];
  const changes = added.map(({ text, ...place }): ChangeView => {
    const alike = left.filter((line) => isSameKind(line, { text, ...place }));
    const before = alike.find(({ step }) => step === place.step);
    if (before) left.splice(left.indexOf(before), 1);
    return { ...place, before: before?.text ?? null, after: text };
  });
  return [...left.map(({ text, ...place }) => ({ ...place, before: text, after: null })), ...changes];
}

/** A step that only got another number is no change. Without `before`, everything is new. */
export function changesBetween(shelf: Shelf, before: Manual | null, after: Manual): ChangeView[] {
  const [old, current] = [before ? linesOf(shelf, before) : [], linesOf(shelf, after)];
  const comparator = (a: Line, b: Line): boolean => isSameKind(a, b) && a.text === b.text;
  const runs = diffArrays(old, current, { comparator, maxEditLength: MOST_EDITS });
  if (!runs) return paired(old, current);
  return runs.flatMap((run, index) => {
    const [previous, next] = [runs[index - 1], runs[index + 1]];
    if (run.added) return paired(previous?.removed ? previous.value : [], run.value);
    return run.removed && !next?.added ? paired(run.value, []) : [];
  });
}
