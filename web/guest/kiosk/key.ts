// The one thing that a kiosk keeps.

const STORAGE_KEY = "kioskKey";

/** From a key or a set-up link. Nothing else is ever stored, so a staff key typed by mistake is not. */
export const keyIn = (text: string): string | undefined => /\bkiosk_[\w-]{32}/.exec(text)?.[0];

export function storedKey(): string | undefined {
  try {
    return keyIn(localStorage.getItem(STORAGE_KEY) ?? "");
  } catch {
    return undefined;
  }
}

export function storeKey(key: string): void {
  try {
    localStorage.setItem(STORAGE_KEY, key);
  } catch {
    // Where storage is blocked the kiosk works until the page is loaded again.
  }
}
