// The manuals' folder as a whole: every file read, and held against the others.
import { LOCALES, type Locale } from "../core/locale.ts";
import { type Broken, type Finding, isBroken } from "./finding.ts";
import { currentWordingsOf, type Manual, manualSchema, translationSchema, type Wording } from "./manual.ts";
import { type Outline, outlineSchema } from "./outline.ts";
import { readMarkdownFile, readYamlFile, type SourceFile } from "./read-file.ts";
import type { Read } from "./read-yaml.ts";
import { HANDBOOK_LIMITS, OUTLINE_FILE } from "./vocabulary.ts";

export interface Content {
  outline: Outline;
  manuals: { path: string; manual: Manual }[];
  /** What deserves a look, but must not keep a correction or a removal from readers. */
  warnings: Finding[];
}

type Original = Read<Omit<Manual, "language" | "translations"> & { language?: Locale }>;
type Translation = Read<Wording>;

/** A name that starts with a dot or an underscore keeps a file or folder out of the handbook. */
export const isSourcePath = (path: string): boolean =>
  path === OUTLINE_FILE || (/\.(md|mdx|markdown)$/i.test(path) && !/(^|\/)[._]/.test(path));

const translatedInto = (path: string): Locale | undefined => LOCALES.find((locale) => path.startsWith(`${locale}/`));

const languageOf = ({ language, title, summary }: Original["value"]): Locale =>
  language ?? (/[ぁ-ヿ一-鿿]/.test(title) && /[ぁ-ヿ一-鿿]/.test(summary) ? "ja" : "en");

const byPath = (a: { path: string }, b: { path: string }): number => Number(a.path > b.path) - Number(a.path < b.path);

/** Names each file that repeats what an earlier one has taken. */
function repeats<File extends Read<unknown>>(files: File[], field: string, keyOf: (file: File) => unknown): Finding[] {
  const taken = new Map<unknown, string>();
  return files.flatMap((file) => {
    const key = keyOf(file);
    const other = key && taken.get(key);
    if (!other) taken.set(key, file.path);
    return other ? [file.locate({ reason: "manual_taken", values: { other: String(other) }, field })] : [];
  });
}

function flowProblems({ value: { operationFlow, flowOrder }, locate }: Original, outline: Outline): Finding[] {
  if (operationFlow === undefined) {
    return flowOrder === undefined ? [] : [locate({ reason: "manual_flow_pair", field: "flowOrder" })];
  }
  if (flowOrder === undefined) return [locate({ reason: "manual_flow_pair", field: "operationFlow" })];
  if (outline.flows.some(({ key }) => key === operationFlow)) return [];
  return [locate({ reason: "manual_flow_unknown", values: { file: OUTLINE_FILE }, field: "operationFlow" })];
}

function conflicts(outline: Outline, originals: Original[], translations: Translation[]): Finding[] {
  const limit = HANDBOOK_LIMITS.manuals;
  return [
    ...repeats(originals, "slug", ({ value }) => value.slug),
    ...repeats(translations, "slug", ({ path, value }) => `${translatedInto(path)} ${value.slug}`),
    ...originals.flatMap((original) => flowProblems(original, outline)),
    ...originals.slice(limit, limit + 1).map(({ locate }) => locate({ reason: "too_many_manuals", values: { limit } })),
  ];
}

function joined({ value }: Original, translations: Translation[]): Manual {
  const language = languageOf(value);
  const own = translations.filter((each) => each.value.slug === value.slug && translatedInto(each.path) !== language);
  return {
    ...value,
    language,
    translations: Object.fromEntries(own.map((each) => [translatedInto(each.path), each.value])),
  };
}

function warningsOf(manuals: Manual[], originals: Original[], translations: Translation[]): Finding[] {
  const bySlug = new Map(manuals.map((manual) => [manual.slug, manual]));
  const dangling = originals.flatMap(({ value, locate }) =>
    value.related
      .filter((slug) => !bySlug.has(slug))
      .map((slug) => locate({ reason: "manual_unknown", values: { slug }, field: "related" })),
  );
  const unused = translations.flatMap(({ path, value, locate }) => {
    const manual = bySlug.get(value.slug);
    if (!manual || manual.language === translatedInto(path))
      return [locate({ reason: "translation_alone", field: "slug" })];
    const isCurrent = currentWordingsOf(manual).some(([, wording]) => wording === value);
    return isCurrent ? [] : [locate({ reason: "translation_behind", field: "version" })];
  });
  const tied = repeats(
    originals,
    "flowOrder",
    ({ value }) => value.operationFlow && `${value.operationFlow} ${value.flowOrder}`,
  );
  return [...dangling, ...unused, ...tied];
}

/** The same files give the same result, in whatever order they come. One broken file withholds all of them. */
export function readContent(given: SourceFile[]): Content | Broken {
  const files = given.filter(({ path }) => isSourcePath(path)).sort(byPath);
  const problems: Finding[] = [];
  function sound<Value>(read: Read<Value> | Broken): Read<Value>[] {
    if (isBroken(read)) problems.push(...read.problems.sort((a, b) => a.line - b.line));
    return isBroken(read) ? [] : [read];
  }

  const outlineFile = files.find(({ path }) => path === OUTLINE_FILE) ?? {
    path: OUTLINE_FILE,
    bytes: new Uint8Array(),
  };
  const outline = sound(readYamlFile(outlineSchema, outlineFile))[0]?.value;
  const markdown = files.filter((file) => file !== outlineFile);
  const originals = markdown.flatMap((file) =>
    translatedInto(file.path) ? [] : sound(readMarkdownFile(manualSchema, file)),
  );
  const translations = markdown.flatMap((file) =>
    translatedInto(file.path) ? sound(readMarkdownFile(translationSchema, file)) : [],
  );
  if (outline) problems.push(...conflicts(outline, originals, translations));
  if (!outline || problems.length > 0) return { problems: problems.slice(0, HANDBOOK_LIMITS.problems) };

  const manuals = originals.map((original) => ({ path: original.path, manual: joined(original, translations) }));
  const warnings = warningsOf(
    manuals.map(({ manual }) => manual),
    originals,
    translations,
  );
  return { outline, manuals, warnings: warnings.slice(0, HANDBOOK_LIMITS.problems) };
}
