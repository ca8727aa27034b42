// What every feature's answers share.
import { z } from "zod";
import { ROLES } from "./endpoint.ts";

export const isoInstant = z.iso.datetime();

export const memberView = z.object({
  id: z.string(),
  name: z.string(),
  role: z.enum(ROLES),
  /** The slug of the person in the catalog whose day the diary opens on. */
  person: z.string().nullable(),
});

export type MemberView = z.output<typeof memberView>;

export const errorView = z.object({
  status: z.string(),
  code: z.string(),
  title: z.string(),
  /** For people, in the language of the request's `Accept-Language`. */
  detail: z.string(),
  source: z.object({ pointer: z.string(), parameter: z.string() }).partial().optional(),
  /** `reason` tells the causes of one code apart: `taken`, `closed`, `past` and so on. */
  meta: z.object({ reason: z.string() }),
});

export type ErrorView = z.output<typeof errorView>;
