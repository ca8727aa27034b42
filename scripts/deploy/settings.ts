// The settings that go to Cloudflare. They have a file of their own, since those in .dev.vars are for trying things.
import { generateKeyPairSync } from "node:crypto";
import { SetupError } from "../command.ts";
import { HANDBOOK_SETTING_NAMES } from "../handbook/settings.ts";
import { newSecret, SECRET_NAMES } from "../secrets.ts";
import { readSettings, type Settings, type Variables, variableNames } from "../server/settings.ts";
import { unknownName } from "../server/variables-file.ts";

type Source = Record<string, string | undefined>;

const LOCAL_ONLY = ["WEBHOOKS_ALLOW_PRIVATE", "RESEND_API_URL", "GOOGLE_API_URL", "TURNSTILE_API_URL"];

const newPrivateKey = (): string =>
  generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs8", format: "pem" }).toString();

/** Every secret, with a well-formed value to stand for one that Cloudflare holds and never shows. */
const STAND_INS: Record<string, () => string> = {
  ...Object.fromEntries(SECRET_NAMES.map((name) => [name, newSecret])),
  RESEND_API_KEY: () => `re_${newSecret()}`,
  GOOGLE_PRIVATE_KEY: newPrivateKey,
  TURNSTILE_SECRET_KEY: () => `0x${newSecret()}`,
};

export const isSecret = (name: string): boolean => name in STAND_INS;

export function readDeploymentSettings(environment: Source, file: Source): Pick<Settings, "variables" | "handbook"> {
  const known = [...variableNames(), ...HANDBOOK_SETTING_NAMES];
  const unknown = Object.keys(file).find((name) => !known.includes(name));
  if (unknown) throw new SetupError(`.deploy.vars takes only the Worker's settings. ${unknownName(unknown, known)}`);
  const { variables, handbook } = readSettings([
    Object.fromEntries(known.map((name) => [name, environment[name]])),
    file,
  ]);
  const local = LOCAL_ONLY.find((name) => name in variables);
  if (local) throw new SetupError(`${local} is for development and tests. Unset it to deploy.`);
  return { variables, handbook };
}

/** The settings as the deployed Worker will have them, given the names of the secrets that it has or will get. */
export function withStandIns(settings: Variables, secrets: readonly string[]): Variables {
  const held = Object.entries(STAND_INS).filter(([name]) => secrets.includes(name));
  return { ...Object.fromEntries(held.map(([name, make]) => [name, make()])), ...settings };
}
