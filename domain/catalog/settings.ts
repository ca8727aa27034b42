// The installation's own settings. They are stored and cached with the catalog, so their shapes are on this floor.
import type { Locale } from "../core/locale.ts";
import type { Business } from "./business.ts";
import type { BusinessContact } from "./contact.ts";
import type { Translations } from "./translations.ts";

/** Null: the product's own name, colour and wording, and no contact line. */
export interface Branding {
  name: string | null;
  accent: string | null;
  consentText: string | null;
  contact: string | null;
  translations?: Translations<{ consentText: string; contact: string }> | undefined;
}

export const LOGO_TYPES = ["image/png", "image/jpeg", "image/webp"] as const;

export type LogoType = (typeof LOGO_TYPES)[number];

export interface Logo {
  hash: string;
  type: LogoType;
  /** Width over height, so that a page can keep its place free before it has loaded. */
  aspect: number;
}

/** A person as the front page shows them. */
export interface Profile {
  staff: string;
  photo: string | null;
  line: string | null;
  isHidden: boolean;
  translations?: Translations<{ line: string }> | undefined;
}

/** domain/front-page/settings.ts says what each means. */
export interface FrontPageSettings {
  title: string | null;
  tagline: string | null;
  about: string | null;
  translations?: Translations<{ title: string; tagline: string; about: string }> | undefined;
  picture: string | null;
  pictureFocus: number;
  people: Profile[];
  showsHours: boolean;
  privacyUrl: string | null;
  legalUrl: string | null;
}

export const STAFF_NOTICES = [
  "booking_created",
  "booking_confirmed",
  "booking_rescheduled",
  "booking_cancelled",
  "booking_waitlisted",
] as const;

export type StaffNotice = (typeof STAFF_NOTICES)[number];

export interface MailSettings {
  /** Null: replies go to the sender. */
  replyTo: string | null;
  staff: { email: string; notices: StaffNotice[] }[];
  staffLocale: Locale;
}

/** What the business adds to one kind of mail. */
export interface MailParagraph {
  text: string;
  translations?: Partial<Record<Locale, { text?: string | undefined }>> | undefined;
}

/** `gone` is a pause that the receiver asked for, by answering 410. */
export const WEBHOOK_STATES = ["active", "paused", "gone"] as const;

export interface Webhook {
  id: string;
  url: string;
  description: string;
  /** Null for every type, including those that later versions add. */
  types: string[] | null;
  state: (typeof WEBHOOK_STATES)[number];
  createdAtMs: number;
  /** Its secret is derived from this, so that neither the database nor a backup holds one. */
  seed: string;
  /** The secret before the last rotation, which also signs for a while. */
  previous: { seed: string; untilMs: number } | null;
}

/** The installation's own settings by group. A new group needs only a key here and its default below. */
export interface SettingValues {
  branding: Branding;
  business: Business;
  contact: BusinessContact;
  /** A hash of the first run's answers, by which a repeat of it is known. */
  firstRun: { digest: string | null };
  frontPage: FrontPageSettings;
  mail: MailSettings;
  /** By kind of mail. */
  mailWords: { paragraphs: Partial<Record<string, MailParagraph>> };
  /** The sites that may show the booking pages in a frame. */
  embedding: { origins: string[] };
  webhooks: { endpoints: Webhook[] };
  logo: { picture: Logo | null };
}

export type SettingKey = keyof SettingValues;

/** A group that was never saved is at version 0. */
export type Settings = { [Key in SettingKey]: SettingValues[Key] & { version: number } };

export const DEFAULT_SETTINGS: Settings = {
  branding: { name: null, accent: null, consentText: null, contact: null, version: 0 },
  business: { kind: null, timezone: null, currency: null, hours: null, version: 0 },
  contact: { location: null, phone: null, version: 0 },
  firstRun: { digest: null, version: 0 },
  frontPage: {
    title: null,
    tagline: null,
    about: null,
    picture: null,
    pictureFocus: 50,
    people: [],
    showsHours: true,
    privacyUrl: null,
    legalUrl: null,
    version: 0,
  },
  mail: { replyTo: null, staff: [], staffLocale: "en", version: 0 },
  mailWords: { paragraphs: {}, version: 0 },
  embedding: { origins: [], version: 0 },
  webhooks: { endpoints: [], version: 0 },
  logo: { picture: null, version: 0 },
};
