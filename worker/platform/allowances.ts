import type { CapSettings } from "../../domain/fair-use/caps.ts";

/** Requests per 60 s, by the variable that changes each. */
const DEFAULT_ALLOWANCES = {
  RATE_LIMIT_STAFF_READS: 400,
  RATE_LIMIT_STAFF_WRITES: 100,
  RATE_LIMIT_GUEST_READS: 150,
  RATE_LIMIT_GUEST_WRITES: 60,
  RATE_LIMIT_FAILED_SIGN_INS: 60,
};

export type AllowanceName = keyof typeof DEFAULT_ALLOWANCES;

type NumberName = AllowanceName | "FAIR_USE_PER_ADDRESS" | "FAIR_USE_PER_CLIENT";

export type LimitSettings = { [Name in NumberName | "RATE_LIMITS"]?: string };

const NAMES = [...Object.keys(DEFAULT_ALLOWANCES), "FAIR_USE_PER_ADDRESS", "FAIR_USE_PER_CLIENT"] as NumberName[];

export const areLimitsOn = (settings: LimitSettings): boolean => settings.RATE_LIMITS !== "off";

export const allowanceOf = (settings: LimitSettings, name: AllowanceName): number =>
  Number(settings[name] || DEFAULT_ALLOWANCES[name]);

export const capSettingsOf = ({ FAIR_USE_PER_ADDRESS, FAIR_USE_PER_CLIENT }: LimitSettings): CapSettings => ({
  ...(FAIR_USE_PER_ADDRESS && { address: Number(FAIR_USE_PER_ADDRESS) }),
  ...(FAIR_USE_PER_CLIENT && { client: Number(FAIR_USE_PER_CLIENT) }),
});

/** The first variable that is set to anything but a whole number from 1. */
export const wrongAllowance = (settings: LimitSettings): NumberName | undefined =>
  NAMES.find((name) => settings[name] && !/^[1-9]\d{0,8}$/.test(settings[name]));
