import { JSON_TYPE, type Schema } from "../../domain/api/openapi/format.ts";
import { choicesOf, type ListedRoute } from "./reading.ts";

const SAMPLES_BY_NAME: Record<string, string> = {
  service: "interview",
  slug: "sample",
  name: "Sample",
  email: "guest@example.com",
  timezone: "Asia/Tokyo",
  url: "https://example.com/hook",
  start: "09:00",
  end: "17:00",
  endsAt: "2038-06-15T11:00:00Z",
};

const SAMPLES_BY_FORMAT: Record<string, string> = { date: "2038-06-15", "date-time": "2038-06-15T10:00:00Z" };

/** The least that a schema asks for. Text that only the caller knows stands as its name in capitals. */
function sampleOf(name: string, schema: Schema): unknown {
  const fixed = schema.const ?? schema.default ?? schema.enum?.[0];
  if (fixed !== undefined) return fixed;
  const [choice] = choicesOf(schema);
  if (choice) return sampleOf(name, choice);
  switch ([schema.type].flat()[0]) {
    case "object":
      return Object.fromEntries(
        (schema.required ?? []).map((key) => [key, sampleOf(key, schema.properties?.[key] ?? {})]),
      );
    case "array":
      return [sampleOf(name, schema.items ?? {})];
    case "integer":
    case "number":
      return schema.minimum ?? 1;
    case "boolean":
      return true;
    default:
      return SAMPLES_BY_NAME[name] ?? SAMPLES_BY_FORMAT[schema.format ?? ""] ?? name.toUpperCase();
  }
}

function bodyOptionsOf({ requestBody }: ListedRoute): string[] {
  return Object.entries(requestBody?.content ?? {}).flatMap(([type, { schema = {} }]) => [
    `-H 'Content-Type: ${type.replace("image/*", "image/png")}'`,
    type === JSON_TYPE ? `-d '${JSON.stringify(sampleOf("", schema), null, 2)}'` : "--data-binary @FILE",
  ]);
}

/** A shell command for a route; for a WebSocket, a line of JavaScript. */
export function exampleOf(route: ListedRoute, origin: string): string {
  const path = route.path.replace(/\{(\w+)\}/g, (_, name: string) => name.toUpperCase());
  const query = route.parameters
    .filter((each) => each.in === "query" && each.required)
    .map(({ name, schema }) => `${name}=${sampleOf(name, schema)}`);
  const url = origin + path + (query.length > 0 ? `?${query.join("&")}` : "");
  if (route.responses[101]) return `new WebSocket("${url.replace(/^http/, "ws")}")`;
  const takes = (header: string): boolean => route.parameters.some(({ name }) => name === header);
  const lines = [
    `curl ${route.method === "GET" ? "" : `-X ${route.method} `}'${url}'`,
    route.security.length > 0 && '-H "Authorization: Bearer $KEY"',
    takes("X-Manage-Token") && route.path.includes("{reference}") && '-H "X-Manage-Token: $TOKEN"',
    takes("Idempotency-Key") && '-H "Idempotency-Key: $(uuidgen)"',
    ...bodyOptionsOf(route),
  ];
  return lines.filter(Boolean).join(" \\\n  ");
}
