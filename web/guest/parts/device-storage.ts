// What this browser keeps across tabs and restarts. Where storage is blocked it keeps nothing, and pages still work.

export function readKept(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Null forgets the key. */
export function keep(key: string, value: string | null): void {
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {
    // The guest then types their details, and a kiosk works until its page is loaded again.
  }
}
