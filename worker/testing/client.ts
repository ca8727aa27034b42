// The API as its users call it, through the Worker's own fetch handler.
import { env } from "cloudflare:workers";
import { expect } from "vitest";
import worker from "../index.ts";

export const ORIGIN = "https://booking.example.com";

/** `body` goes as JSON and `raw` as it is. `settings` replace the Worker's variables for this call. */
export async function call(method, path, { body, raw, headers, settings, origin = ORIGIN } = {}) {
  const request = new Request(origin + path, { method, headers, body: raw ?? (body && JSON.stringify(body)) });
  const response = await worker.fetch(request, { ...env, ...settings });
  const isJson = response.headers.get("content-type")?.startsWith("application/json");
  return {
    status: response.status,
    headers: response.headers,
    body: await (isJson ? response.json() : response.text()),
  };
}

export const asStaff = (method, path, body) =>
  call(method, `/api/admin${path}`, { body, headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` } });

/** The error's code, or the status of a success. */
export const outcomeOf = (answer) => answer.body.errors?.[0].code ?? answer.status;

/** The body of an answer that a test takes for granted. */
export function bodyOf(answer) {
  expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
  return answer.body;
}
