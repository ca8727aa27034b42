import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { readZone } from "../../domain/core/time/zones.ts";
import { SetupError } from "../command.ts";
import { HANDBOOK_SETTING_NAMES, type HandbookSettings, readHandbookSettings } from "../handbook/settings.ts";
import { DEV_VARS, ROOT } from "../paths.ts";
import { SECRET_NAMES } from "../secrets.ts";
import { secretFile } from "./data-folder.ts";
import { readVariables, textOf, unknownName } from "./variables-file.ts";

export type Variables = Record<string, string>;
type Source = Record<string, string | undefined>;

export interface Settings {
  /** 0: any free port. */
  port: number;
  dataDir: string;
  sampleData: boolean;
  handbook: HandbookSettings;
  /** For the Worker. */
  variables: Variables;
}

const contentsOf = (path: string): ReturnType<typeof readVariables> =>
  readVariables(existsSync(path) ? textOf(readFileSync(path)) : "");

export const readVariablesFile = (path: string): Source =>
  Object.fromEntries(contentsOf(path).variables.map(({ name, value }) => [name, value]));

export const variableNames = (): string[] => Object.keys(readVariablesFile(join(ROOT, ".dev.vars.example")));

/** The lines of a file that are ignored, or may not mean what was intended. */
export function warningsAboutFile(path: string): string[] {
  const { variables, problems } = contentsOf(path);
  const known = [...variableNames(), ...HANDBOOK_SETTING_NAMES, "PORT", "DATA_DIR", "SAMPLE_DATA"];
  const strays = variables.filter(({ name }) => !known.includes(name));
  return [...problems, ...strays.map(({ name, line }) => ({ line, message: unknownName(name, known) }))]
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => `Warning: ${basename(path)}, line ${line}: ${message}`);
}

function readPort(typed = "8787"): number {
  if (/^\d+$/.test(typed) && Number(typed) <= 65_535) return Number(typed);
  throw new SetupError(`PORT must be a whole number from 1 to 65535, or 0 for any free port, not "${typed}".`);
}

function readSwitch(name: string, typed = "on"): boolean {
  if (typed === "on" || typed === "off") return typed === "on";
  throw new SetupError(`${name} must be "on" or "off", not "${typed}".`);
}

function checkVariables({ DEFAULT_TIMEZONE: zone, BOOKING_BASE_URL: url, RATE_LIMITS: limits }: Variables): void {
  if (zone && !readZone(zone)) {
    throw new SetupError(`DEFAULT_TIMEZONE must be an IANA zone such as Asia/Tokyo, not "${zone}".`);
  }
  if (url && !/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    throw new SetupError(`BOOKING_BASE_URL must be an address such as https://book.example.com, not "${url}".`);
  }
  readSwitch("RATE_LIMITS", limits);
}

/** The first source that gives a name a value wins. */
export function readSettings(sources: Source[] = [process.env, readVariablesFile(DEV_VARS)]): Settings {
  const given = (name: string): string | undefined => sources.map((source) => source[name]?.trim()).find(Boolean);
  const variables: Variables = {};
  for (const name of variableNames()) {
    const value = given(name);
    if (value) variables[name] = value;
  }
  checkVariables(variables);
  return {
    port: readPort(given("PORT")),
    dataDir: resolve(given("DATA_DIR") ?? ".data"),
    sampleData: readSwitch("SAMPLE_DATA", given("SAMPLE_DATA")),
    handbook: readHandbookSettings(given),
    variables,
  };
}

const SAFE_SECRET_LENGTH = 24;

/** Settings that work, but leave a site open to abuse. */
export function warningsAbout(variables: Variables): string[] {
  const short = SECRET_NAMES.filter((name) => (variables[name]?.length ?? Infinity) < SAFE_SECRET_LENGTH);
  return [
    ...short.map((name) => `${name} could be guessed: it has fewer than ${SAFE_SECRET_LENGTH} characters.`),
    ...(variables.RATE_LIMITS === "off" ? ["RATE_LIMITS is off, so nothing slows down guessing or flooding."] : []),
  ].map((warning) => `Warning: ${warning}`);
}

/** A LINK_SECRET that is set after the first start takes the place of the one generated then. */
export function warningsAboutData({ dataDir, variables: { LINK_SECRET: given } }: Settings): string[] {
  const path = secretFile(dataDir, "LINK_SECRET");
  const generated = existsSync(path) ? readFileSync(path, "utf8").trim() : "";
  if (!given || !generated || given === generated) return [];
  return [
    `Warning: LINK_SECRET differs from the generated one in ${path}, so links and backups made with that one do not work. Unset LINK_SECRET to go back to it, or move the file away if the change is meant.`,
  ];
}

/** The settings of a server that is about to start, with every warning about them printed. */
export function readSettingsAloud(): Settings {
  for (const warning of warningsAboutFile(DEV_VARS)) console.warn(warning);
  const settings = readSettings();
  for (const warning of [...warningsAbout(settings.variables), ...warningsAboutData(settings)]) console.warn(warning);
  return settings;
}

export const machineZone = (): string => readZone(Intl.DateTimeFormat().resolvedOptions().timeZone ?? "") ?? "UTC";
