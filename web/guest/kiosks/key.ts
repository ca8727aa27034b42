// The one thing that a kiosk keeps.
import { keep, readKept } from "../parts/device-storage.ts";

const STORAGE_KEY = "kioskKey";

/** From a key or a set-up link. Nothing else is ever stored, so a staff key typed by mistake is not. */
export const keyIn = (text: string): string | undefined => /\bkiosk_[\w-]{32}/.exec(text)?.[0];

export const storedKey = (): string | undefined => keyIn(readKept(STORAGE_KEY) ?? "");

export const storeKey = (key: string): void => keep(STORAGE_KEY, key);
