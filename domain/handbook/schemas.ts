// What the handbook's routes answer. A field that ends in `Html` is rendered Markdown, safe to put in a page.
import { z } from "zod";
import { LOCALES } from "../core/locale.ts";
import { isoInstant } from "../core/routes/answers.ts";
import { ROLES } from "../core/routes/endpoint.ts";
import { FACT_FIELDS, MANUAL_STATUSES, MANUAL_TYPES, TEXT_FIELDS, UPDATE_TYPES } from "./vocabulary.ts";

const text = z.string();
const maybeText = text.nullable();
const texts = z.array(text);
const language = z.enum(LOCALES);
const role = z.enum(ROLES);

const groupView = z.object({ key: text, title: text });
export type GroupView = z.output<typeof groupView>;

const manualCard = z.object({
  slug: text,
  title: text,
  summary: text,
  changelogSummary: maybeText,
  language,
  manualType: z.enum(MANUAL_TYPES),
  section: groupView,
  chapter: groupView.nullable(),
  visibility: role,
  status: z.enum(MANUAL_STATUSES),
  version: text,
  updatedAt: z.iso.date(),
  estimatedMinutes: z.int().nullable(),
});
export type ManualCard = z.output<typeof manualCard>;

export const manualCards = z.array(manualCard);

export const sectionView = groupView.extend({
  description: maybeText,
  chapters: z.array(z.object({ key: maybeText, title: maybeText, manuals: manualCards })),
});
export type SectionView = z.output<typeof sectionView>;

export const flowView = groupView.extend({ description: maybeText, visibility: role, manuals: manualCards });
export type FlowView = z.output<typeof flowView>;

const stepView = z.object({
  number: z.int(),
  title: maybeText,
  instructionHtml: text,
  durationMinutes: z.int().nullable(),
  cautionHtml: maybeText,
  checkHtml: maybeText,
  noteHtml: maybeText,
});
export type StepView = z.output<typeof stepView>;

export const manualView = manualCard.extend({
  revision: z.int(),
  isTranslationBehind: z.boolean(),
  tags: texts,
  audience: maybeText,
  prerequisitesHtml: texts,
  toolsHtml: texts,
  materials: z.array(z.object({ name: text, quantity: maybeText })),
  yieldText: maybeText,
  preparationHtml: texts,
  cautionsHtml: texts,
  steps: z.array(stepView),
  troubleshooting: z.array(z.object({ problem: text, remedyHtml: text })),
  bodyHtml: maybeText,
  related: manualCards,
  flow: groupView
    .extend({ position: z.int(), length: z.int(), previous: manualCard.nullable(), next: manualCard.nullable() })
    .nullable(),
});
export type ManualView = z.output<typeof manualView>;

export const searchResult = manualCard.extend({
  snippet: z
    .object({
      field: z.enum(TEXT_FIELDS),
      step: z.int().nullable(),
      language,
      stretches: z.array(z.object({ text, isMatch: z.boolean() })),
    })
    .nullable(),
});
export type SearchResult = z.output<typeof searchResult>;

export const revisionView = z.object({
  number: z.int(),
  version: text,
  updatedAt: z.iso.date(),
  changelogSummary: maybeText,
  language,
  sourceHash: text,
  createdAt: isoInstant,
  /** Null where a start or a deployment synced it. */
  createdBy: maybeText,
});
export type RevisionView = z.output<typeof revisionView>;

export const updateView = z.object({
  id: text,
  type: z.enum(UPDATE_TYPES),
  at: isoInstant,
  manual: manualCard,
  revision: revisionView,
});
export type UpdateView = z.output<typeof updateView>;

export const changeView = z.object({
  field: z.enum([...FACT_FIELDS, ...TEXT_FIELDS]),
  step: z.int().nullable(),
  language: language.nullable(),
  before: maybeText,
  after: maybeText,
});
export type ChangeView = z.output<typeof changeView>;

const findings = z.array(z.object({ path: text, line: z.int(), detail: text }));

export const contentStatus = z.object({
  syncedAt: isoInstant.nullable(),
  /** Whether the files differ from what readers have. */
  isPending: z.boolean(),
  problems: findings,
  warnings: findings,
});
export type ContentStatus = z.output<typeof contentStatus>;

export const syncReport = z.object({ created: texts, revised: texts, removed: texts, restored: texts });
export type SyncReport = z.output<typeof syncReport>;
