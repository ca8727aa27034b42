import type { Env } from "../platform/env.ts";
import { isSafeForTokens } from "../platform/safe-for-tokens.ts";

/** A service account, and the calendar that is shared with it. */
export interface GoogleAccount {
  clientEmail: string;
  /** PKCS #8, as PEM. */
  privateKey: string;
  calendarId: string;
  /** Stands in for both of Google's hosts. */
  apiUrl: string | undefined;
}

const PEM = /^-----BEGIN PRIVATE KEY-----([\sA-Za-z0-9+/=]+)-----END PRIVATE KEY-----$/;
/** The object identifier of RSA, in DER. */
const RSA = "\x2a\x86\x48\x86\xf7\x0d\x01\x01\x01";

export const googleAccountOf = (env: Env): GoogleAccount => ({
  clientEmail: env.GOOGLE_CLIENT_EMAIL?.trim() ?? "",
  // Copied out of Google's JSON file, a key keeps its escaped line breaks and often its quotes.
  privateKey: (env.GOOGLE_PRIVATE_KEY ?? "").replaceAll("\\n", "\n").replace(/^[\s"]+|[\s",]+$/g, ""),
  calendarId: env.GOOGLE_CALENDAR_ID?.trim() ?? "",
  apiUrl: env.GOOGLE_API_URL?.replace(/\/+$/, "") || undefined,
});

/** Settings are judged synchronously, which WebCrypto is not. The length in the header shows a key that lost a part. */
function isWholeRsaKey(pem: string): boolean {
  try {
    const der = atob(PEM.exec(pem)?.[1] ?? "");
    return der.length === 4 + der.charCodeAt(2) * 256 + der.charCodeAt(3) && der.includes(RSA);
  } catch {
    return false;
  }
}

const isAddress = (text: string): boolean => /^[^\s@/]+@[^\s@/]+$/.test(text);

export function wrongGoogleSetting(env: Env): string | null {
  const { clientEmail, privateKey, calendarId, apiUrl } = googleAccountOf(env);
  if (!isAddress(clientEmail)) return "GOOGLE_CLIENT_EMAIL";
  if (!isWholeRsaKey(privateKey)) return "GOOGLE_PRIVATE_KEY";
  // "primary" is refused too: it would be the service account's own calendar, which no person sees.
  if (!isAddress(calendarId)) return "GOOGLE_CALENDAR_ID";
  return apiUrl && !isSafeForTokens(apiUrl) ? "GOOGLE_API_URL" : null;
}
