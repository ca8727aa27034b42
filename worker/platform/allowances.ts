/** Requests per 60 s, by the variable that changes each. */
const DEFAULT_ALLOWANCES = {
  RATE_LIMIT_STAFF_READS: 400,
  RATE_LIMIT_STAFF_WRITES: 100,
  RATE_LIMIT_GUEST_READS: 150,
  RATE_LIMIT_GUEST_WRITES: 60,
  RATE_LIMIT_FAILED_SIGN_INS: 60,
};

export type AllowanceName = keyof typeof DEFAULT_ALLOWANCES;

export type LimitSettings = { [Name in AllowanceName | "RATE_LIMITS"]?: string };

const NAMES = Object.keys(DEFAULT_ALLOWANCES) as AllowanceName[];

export const areLimitsOn = (settings: LimitSettings): boolean => settings.RATE_LIMITS !== "off";

export const allowanceOf = (settings: LimitSettings, name: AllowanceName): number =>
  Number(settings[name] || DEFAULT_ALLOWANCES[name]);

/** The first variable that is set to anything but a whole number from 1. */
export const wrongAllowance = (settings: LimitSettings): AllowanceName | undefined =>
  NAMES.find((name) => settings[name] && !/^[1-9]\d{0,8}$/.test(settings[name]));
