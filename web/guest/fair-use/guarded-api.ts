import { isChallenged } from "../../../domain/fair-use/challenge.ts";
import { api, type Result } from "../../api/client.ts";
import { unanswered } from "../../api/send.ts";
import type { Sending } from "./sending.ts";

const send = api as (route: string, options: Sending) => Promise<Result<unknown>>;

async function sendGuarded(route: string, options: Sending): Promise<Result<unknown>> {
  const widget = document.querySelector<HTMLMetaElement>("meta[name=turnstile]")?.content;
  if (!widget || !isChallenged(route, options.body)) return send(route, options);
  const code = await import("./sending.ts").catch(() => null);
  return code ? code.sendWithToken(widget, route, options, send) : unanswered();
}

/** As `api`, for the routes that Turnstile guards. Where the site does not use it, none of its code is fetched. */
export const guardedApi = sendGuarded as typeof api;
