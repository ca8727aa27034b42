import { LOGO_TYPES, type Logo, type LogoType } from "../catalog/settings.ts";

export const LOGO_LIMIT_KB = 1024;

const SIGNATURES: Record<LogoType, RegExp> = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/webp": /^52494646.{8}57454250/,
};

export const hexOf = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** By the file's first bytes, whatever it is called. SVG is left out because it can carry scripts. */
export function logoTypeOf(bytes: Uint8Array): LogoType | undefined {
  const start = hexOf(bytes.subarray(0, 12));
  return LOGO_TYPES.find((type) => SIGNATURES[type].test(start));
}

export const logoPath = ({ hash }: Logo): string => `/api/logo/${hash}`;
