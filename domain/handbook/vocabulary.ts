// The handbook's words and limits. Free of libraries, so that its pages can share them.
export const MANUAL_TYPES = ["procedure", "recipe", "checklist", "runbook", "troubleshooting"] as const;
export type ManualType = (typeof MANUAL_TYPES)[number];

/** What a file can say of itself. */
export const FILE_STATUSES = ["published", "draft", "archived"] as const;

export const MANUAL_STATUSES = [...FILE_STATUSES, "removed"] as const;
export type ManualStatus = (typeof MANUAL_STATUSES)[number];

export const UPDATE_TYPES = ["created", "revised", "removed", "restored"] as const;
export type UpdateType = (typeof UPDATE_TYPES)[number];

/** The parts of a manual that people read. */
export const TEXT_FIELDS = [
  "title",
  "summary",
  "tags",
  "audience",
  "prerequisites",
  "tools",
  "materials",
  "yieldText",
  "preparation",
  "cautions",
  "stepTitle",
  "instruction",
  "caution",
  "check",
  "note",
  "problem",
  "remedy",
  "body",
] as const;
export type TextField = (typeof TEXT_FIELDS)[number];

/** The parts that file it, and say which edition it is. */
export const FACT_FIELDS = [
  "version",
  "updatedAt",
  "changelogSummary",
  "manualType",
  "visibility",
  "status",
  "section",
  "chapter",
  "readingOrder",
  "operationFlow",
  "flowOrder",
  "related",
  "estimatedMinutes",
  "durationMinutes",
] as const;
export type FactField = (typeof FACT_FIELDS)[number];

export const OUTLINE_FILE = "handbook.yaml";

/** Text is counted in characters. */
export const HANDBOOK_LIMITS = {
  manuals: 1000,
  fileBytes: 200 * 1024,
  uploadBytes: 8 * 1024 * 1024,
  path: 255,
  label: 100,
  title: 200,
  summary: 1000,
  paragraph: 8000,
  listItems: 100,
  steps: 200,
  minutes: 60 * 24 * 366,
  order: 100_000,
  sections: 200,
  flows: 200,
  searchTerms: 16,
  searchResults: 30,
  updates: 100,
  problems: 100,
} as const;

export const manualPath = (slug: string): string => `/manuals/${slug}`;
export const sectionPath = (key: string): string => `/manuals/section/${encodeURIComponent(key)}`;
export const flowPath = (key: string): string => `/flows/${key}`;
export const inspectionPath = (slug: string): string => `/admin/manuals/${slug}`;

/** No manual has these, which are the addresses of other routes. */
export const RESERVED_SLUGS = ["navigation", "search", "updates", "section"];
