// Anyone can download these words, so none of them may come from a manual.
import type { Role } from "../../../domain/core/routes/endpoint.ts";
import { en as shared } from "../../../domain/handbook/strings/en.ts";
import type { FactField, ManualStatus, TextField, UpdateType } from "../../../domain/handbook/vocabulary.ts";

const manuals = (count: number): string => (count === 1 ? "1 manual" : `${count} manuals`);

export const en = {
  types: shared.manualTypes,
  name: "社内マニュアル魔法 / Internal Manual Spell",
  pages: { home: "All manuals", search: "Search", flows: "Flows", updates: "Updates", inspection: "Inspection" },
  sections: "Sections",
  bookings: "Booking system",
  notFound: "It may have been removed, or it may not be open to your role.",
  toHome: "Go to the handbook",

  fields: {
    title: "Title",
    summary: "Summary",
    tags: "Tags",
    audience: "For",
    prerequisites: "Before you start",
    tools: "Tools",
    materials: "Materials",
    yieldText: "Makes",
    preparation: "Preparation",
    cautions: "Cautions",
    stepTitle: "Title",
    instruction: "Instruction",
    caution: "Caution",
    check: "Check",
    note: "Note",
    problem: "Problem",
    remedy: "Remedy",
    body: "Further notes",
    version: "Version",
    updatedAt: "Updated",
    changelogSummary: "What changed",
    manualType: "Kind",
    visibility: "Readers",
    status: "Status",
    section: "Section",
    chapter: "Chapter",
    readingOrder: "Reading order",
    operationFlow: "Flow",
    flowOrder: "Place in the flow",
    related: "Related manuals",
    estimatedMinutes: "Minutes in all",
    durationMinutes: "Minutes",
  } satisfies Record<TextField | FactField, string>,
  readers: { staff: "All staff", manager: "Managers and up", admin: "Admins only" } satisfies Record<Role, string>,
  statuses: { published: "Published", draft: "Draft", archived: "Archived", removed: "Removed" } satisfies Record<
    ManualStatus,
    string
  >,
  updateTypes: { created: "New", revised: "Revised", removed: "Removed", restored: "Back again" } satisfies Record<
    UpdateType,
    string
  >,
  labelled: (label: string): string => `${label}: `,
  manuals,
  version: (label: string): string => `Version ${label}`,
  updated: (date: string): string => `Updated ${date}`,
  about: (duration: string): string => `About ${duration}`,
  noManuals: "There are no manuals for you yet.",

  flowsIntro: "Manuals to read or work through in order.",
  noFlows: "There are no flows for you yet.",
  startHere: "Start here",
  placeInFlow: (flow: string, position: number, length: number): string => `${flow}: ${position} of ${length}`,
  previous: "Previous",
  next: "Next",

  updatesIntro: "What has changed, newest first.",
  noUpdates: "Nothing has changed yet.",

  query: "Words to find",
  any: "Any",
  searchHint: "Search titles, steps and cautions, in English or Japanese.",
  found: (total: number, shown: number): string =>
    `${manuals(total)} found${shown < total ? `; the best ${shown} are shown` : ""}`,
  nothingFound: "Try fewer words, other words, or no filter.",

  steps: "Steps",
  step: (number: number): string => `Step ${number}`,
  ingredients: "Ingredients",
  troubleshooting: "If something goes wrong",
  translationBehind: "The translation is out of date, so this is the original.",
  history: "History",
  print: "Print",
  printedFrom: (address: string): string => `Paper does not update itself. The current version is at ${address}`,
  checklistMode: "Checklist mode",
  stepDone: (number: number): string => `Step ${number} is done`,
  progress: (done: number, total: number): string => `${done} of ${total} done`,
  clearTicks: "Start over",
};
