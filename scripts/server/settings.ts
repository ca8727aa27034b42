import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseEnv } from "node:util";
import { readZone } from "../../domain/core/time/zones.ts";
import { SetupError } from "../command.ts";
import { type HandbookSettings, readHandbookSettings } from "../handbook/settings.ts";
import { DEV_VARS, ROOT } from "../paths.ts";
import { SECRET_NAMES } from "../secrets.ts";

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

export const readVariablesFile = (path: string): Source =>
  existsSync(path) ? parseEnv(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) : {};

export const variableNames = (): string[] => Object.keys(readVariablesFile(join(ROOT, ".dev.vars.example")));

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

export const machineZone = (): string => readZone(Intl.DateTimeFormat().resolvedOptions().timeZone ?? "") ?? "UTC";
