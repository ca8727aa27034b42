import { DRY_PROVIDER } from "../../domain/notices/settings.ts";
import type { Env } from "./env.ts";

/** Without a provider, messages are only recorded. */
export const canMail = (env: Env): boolean => (env.NOTIFICATION_PROVIDER || DRY_PROVIDER) !== DRY_PROVIDER;
