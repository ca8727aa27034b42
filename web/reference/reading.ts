// Reads the OpenAPI document the way the page shows it.
import {
  type Answer,
  nameIn,
  type OpenApiDocument,
  type Operation,
  type Schema,
} from "../../domain/api/openapi/format.ts";

export interface ListedRoute extends Operation {
  method: string;
  path: string;
}

export interface Field {
  name: string;
  required: boolean;
  schema: Schema;
  description?: string;
}

export type Components = OpenApiDocument["components"];

export const routesOf = ({ paths }: OpenApiDocument): ListedRoute[] =>
  Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );

export function matches({ method, path, summary, tags }: ListedRoute, filter: string): boolean {
  const text = `${method} ${path} ${summary} ${tags}`.toLowerCase();
  const words = filter.normalize("NFKC").toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

export const answersOf = ({ responses }: Operation, components: Components): (Answer & { status: number })[] =>
  Object.entries(responses).flatMap(([status, given]) => {
    const answer = "$ref" in given ? components.responses[nameIn(given.$ref)] : given;
    return answer ? [{ ...answer, status: Number(status) }] : [];
  });

export const choicesOf = (schema: Schema): Schema[] => schema.anyOf ?? schema.oneOf ?? [];

export function typeOf(schema: Schema): string {
  if (schema.$ref) return nameIn(schema.$ref);
  if (choicesOf(schema).length > 0) return [...new Set(choicesOf(schema).map(typeOf))].join(" | ");
  const item = schema.items && typeOf(schema.items);
  const types = [schema.type ?? "any"].flat().map((type) => {
    if (type === "array" && item) return item.includes("|") ? `(${item})[]` : `${item}[]`;
    return type === "string" ? (schema.format ?? type) : type;
  });
  return types.join(" | ");
}

/** The fields of an object, of a list's items, or of all the alternatives of a union. */
export function fieldsOf(schema: Schema, components: Components): Field[] {
  const inner = schema.$ref ? components.schemas[nameIn(schema.$ref)] : schema.items;
  if (inner) return fieldsOf(inner, components);
  const own = Object.entries(schema.properties ?? {}).map(([name, each]) => ({
    name,
    required: schema.required?.includes(name) ?? false,
    schema: each,
  }));
  return [...own, ...choicesOf(schema).flatMap((choice) => fieldsOf(choice, components))];
}
