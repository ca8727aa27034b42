import { readEmail } from "../core/text/contact.ts";

export const LINK_MINUTES = 15;
export const SESSION_DAYS = 30;
/** Unused links that one address may have, and links that one client may ask for within `LINK_MINUTES`. */
export const LINKS_PER_ADDRESS = 3;
export const LINKS_PER_CLIENT = 10;

/** Stricter than `isSameEmail`, since it grants access: `straße` and `strasse` can be two people's mailboxes. */
export const mailboxOf = (email: string): string => readEmail(email).toLowerCase();
