import type { Logo } from "../branding/logo.ts";
import type { Branding } from "../branding/routes.ts";
import { DEFAULT_EMBEDDING, type EmbeddingSettings } from "../embedding/settings.ts";
import { DEFAULT_MAIL, type MailSettings } from "../notices/settings.ts";
import { DEFAULT_WEBHOOKS, type WebhookSettings } from "../webhooks/settings.ts";

/** The installation's own settings by group. A new group needs only a key here and its default below. */
export interface SettingValues {
  branding: Branding;
  mail: MailSettings;
  embedding: EmbeddingSettings;
  webhooks: WebhookSettings;
  logo: { picture: Logo | null };
}

export type SettingKey = keyof SettingValues;

/** A group that was never saved is at version 0. */
export type Settings = { [Key in SettingKey]: SettingValues[Key] & { version: number } };

export const DEFAULT_SETTINGS: Settings = {
  branding: { name: null, accent: null, consentText: null, contact: null, version: 0 },
  mail: { ...DEFAULT_MAIL, version: 0 },
  embedding: { ...DEFAULT_EMBEDDING, version: 0 },
  webhooks: { ...DEFAULT_WEBHOOKS, version: 0 },
  logo: { picture: null, version: 0 },
};
