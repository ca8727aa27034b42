import type { Endpoint } from "../../core/routes/endpoint.ts";
import { answersOf, errorAnswers } from "./answers.ts";
import { AREAS, areaOf } from "./areas.ts";
import type { OpenApiDocument, Operation } from "./format.ts";
import { parametersOf, requestBodyOf } from "./requests.ts";
import { type AnswerSchemas, answerSchemas } from "./schemas.ts";

const CONVENTIONS = [
  "Instants go out in UTC and come in with any offset. Strings are trimmed.",
  'An absent value goes out as `null`. Coming in, `null` and `""` mean absent, except that `horizonDays: null` means no horizon.',
  "Answers may gain fields: ignore those that you do not know. Every answer has an `X-Request-Id`.",
  "`x-least-role` is the least role that may call a route: guest (no staff credentials), staff, manager or admin.",
];

const SECURITY_SCHEMES: OpenApiDocument["components"]["securitySchemes"] = {
  staffKey: { type: "http", scheme: "bearer", description: "A team member's key, or the admin's shared secret." },
  staffSession: {
    type: "apiKey",
    in: "cookie",
    name: "__Host-staff",
    description: "Set by `POST /api/session`. Over plain HTTP its name is `staff` followed by the port.",
  },
};

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `GET /api/admin/bookings/:reference` is `getAdminBookingsByReference`. */
function operationIdOf(method: string, path: string): string {
  const words = path.replace("/api/", "").replaceAll(":", "by/").split(/\W+/);
  return method + words.map(capitalized).join("");
}

function operationOf(route: string, endpoint: Endpoint, schemas: AnswerSchemas): Operation {
  const [method = "", path = ""] = route.split(" ");
  const { access, summary } = endpoint;
  return {
    operationId: operationIdOf(method.toLowerCase(), path),
    summary,
    description: access === "guest" ? "Needs no staff credentials." : `Least role: ${access}.`,
    tags: [areaOf(path)],
    "x-least-role": access,
    security: access === "guest" ? [] : Object.keys(SECURITY_SCHEMES).map((scheme) => ({ [scheme]: [] })),
    parameters: parametersOf(route, endpoint),
    requestBody: requestBodyOf(endpoint),
    responses: answersOf(route, endpoint, schemas),
  };
}

export function describeApi(table: Record<string, Endpoint>): OpenApiDocument {
  const schemas = answerSchemas();
  const paths: OpenApiDocument["paths"] = {};
  for (const [route, endpoint] of Object.entries(table)) {
    const [method = "", path = ""] = route.replace(/:(\w+)/g, "{$1}").split(" ");
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(route, endpoint, schemas) };
  }
  const usedAreas = new Set(Object.keys(paths).map(areaOf));
  return {
    openapi: "3.1.0",
    info: { title: "Booking Intake Spell", version: "1", description: CONVENTIONS.join("\n\n") },
    servers: [{ url: "/" }],
    tags: AREAS.filter((area) => usedAreas.has(area)).map((name) => ({ name })),
    paths,
    components: { schemas: schemas.components, responses: errorAnswers(schemas), securitySchemes: SECURITY_SCHEMES },
  };
}
