import type { Branding } from "../api/branding.ts";
import type { Logo } from "../branding/logo.ts";

/** The installation's own settings by group. A new group needs only a key here and its default below. */
export interface SettingValues {
  branding: Branding;
  logo: { picture: Logo | null };
}

export type SettingKey = keyof SettingValues;

/** A group that was never saved is at version 0. */
export type Settings = { [Key in SettingKey]: SettingValues[Key] & { version: number } };

export const DEFAULT_SETTINGS: Settings = {
  branding: { name: null, accent: null, consentText: null, contact: null, version: 0 },
  logo: { picture: null, version: 0 },
};
