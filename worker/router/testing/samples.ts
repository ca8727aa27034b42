// Valid input for any route, made from its schemas, for a test to break in one place.
import { z } from "zod";

/** For a string that has no example under its name: the first of these that fits its pattern. */
const TEXTS = ["sample", "09:00", "2038-06-15", "2038-06-15T10:00:00.000Z", "EUR"];

function sampleOf(schema, name, examples, isFull) {
  const [choice] = schema.anyOf ?? schema.oneOf ?? [];
  if (choice) return sampleOf(choice, name, examples, isFull);
  if ("const" in schema) return schema.const;
  if (schema.enum) return schema.enum[0];
  switch ([schema.type].flat()[0]) {
    case "object": {
      const fields = Object.entries(schema.properties ?? {}).filter(
        ([key]) => isFull || schema.required?.includes(key),
      );
      return Object.fromEntries(fields.map(([key, field]) => [key, sampleOf(field, key, examples, isFull)]));
    }
    case "array":
      return Array.from({ length: schema.minItems || 1 }, () => sampleOf(schema.items, name, examples, isFull));
    case "boolean":
      return true;
    case "integer":
    case "number":
      return Math.max(schema.minimum ?? 1, 1);
    default:
      return examples[name] ?? TEXTS.find((text) => new RegExp(schema.pattern ?? "").test(text));
  }
}

/** `least` has the required fields, and `full` has every one. */
export function samplesOf(schema, examples) {
  if (!schema) return { least: {}, full: {} };
  const shape = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  return { least: sampleOf(shape, "", examples, false), full: sampleOf(shape, "", examples, true) };
}

/** The path of every value within a sample, however deep. */
export const pathsIn = (sample) =>
  typeof sample === "object"
    ? Object.entries(sample).flatMap(([key, value]) => [[key], ...pathsIn(value).map((path) => [key, ...path])])
    : [];

/** The least body as text, with other JSON text at one path. Text, since some of it has no JavaScript value. */
export function bodyWith({ least, full }, path, json) {
  const body = structuredClone({ ...least, [path[0]]: full[path[0]] });
  path.slice(0, -1).reduce((parent, key) => parent[key], body)[path.at(-1)] = "<here>";
  return JSON.stringify(body).replace('"<here>"', () => json);
}
