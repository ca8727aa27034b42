// What a route takes.

import { LIMITS } from "../../core/limits.ts";
import type { Endpoint } from "../../core/routes/endpoint.ts";
import { JSON_TYPE, type Operation, type Parameter } from "./format.ts";
import { requestSchema } from "./schemas.ts";

const IDEMPOTENCY_KEY: Parameter = {
  name: "Idempotency-Key",
  in: "header",
  required: false,
  description: "A repeat with the same key gets the first success again.",
  schema: { type: "string", maxLength: LIMITS.idempotencyKey },
};

const MANAGE_TOKEN: Parameter = {
  name: "X-Manage-Token",
  in: "header",
  required: false,
  description: "The booking's token, in place of the token field. It stays out of URL logs.",
  schema: { type: "string" },
};

const LOCALE: Parameter = {
  name: "locale",
  in: "query",
  required: false,
  description: "The language of the business's words in the answer; or send X-Locale. Absent: as they were written.",
  schema: { type: "string" },
};

const tellsBusinessWords = (route: string, { access }: Endpoint): boolean =>
  access === "guest" &&
  / \/api\/(bookings|holds|waitlist|series|visits|invitations|plans|subscriptions|account\/|kiosk\/)/.test(route);

const changesBooking = (route: string, { body }: Endpoint): boolean =>
  body !== undefined &&
  /^POST \/api\/(admin\/)?(bookings|holds|waitlist|series|visits|invitations|plans|subscriptions)\b/.test(route);

export function parametersOf(route: string, endpoint: Endpoint): Parameter[] {
  const checked = endpoint.params && requestSchema(endpoint.params).properties;
  const inPath = [...route.matchAll(/:(\w+)/g)].map(
    ([, name = ""]): Parameter => ({ name, in: "path", required: true, schema: checked?.[name] ?? { type: "string" } }),
  );
  const { properties = {}, required = [] } = endpoint.query ? requestSchema(endpoint.query) : {};
  const inQuery = Object.entries(properties).map(
    ([name, schema]): Parameter => ({ name, in: "query", required: required.includes(name), schema }),
  );
  return [
    ...inPath,
    ...inQuery,
    ...(tellsBusinessWords(route, endpoint) && !properties.locale ? [LOCALE] : []),
    ...(endpoint.access === "guest" && properties.token ? [MANAGE_TOKEN] : []),
    ...(changesBooking(route, endpoint) ? [IDEMPOTENCY_KEY] : []),
  ];
}

export function requestBodyOf({ body, consumes }: Endpoint): Operation["requestBody"] {
  if (consumes) return { required: true, content: { [consumes]: {} } };
  if (!body) return undefined;
  return { required: !body.safeParse({}).success, content: { [JSON_TYPE]: { schema: requestSchema(body) } } };
}
