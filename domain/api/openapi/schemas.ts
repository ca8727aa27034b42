// From the routes' zod schemas to JSON Schema.
import { z } from "zod";
import { bookingView, eventView, notificationView } from "../../booking/schemas/answers.ts";
import { serviceView } from "../../catalog/schemas.ts";
import { errorView, memberView } from "../../core/routes/answers.ts";
import { slotView } from "../../schedule/routes.ts";
import type { Schema } from "./format.ts";

/** Generated clients take their types' names from here, so a name stays once it is released. */
const NAMED_VIEWS: Record<string, z.ZodType> = {
  Booking: bookingView,
  Error: errorView,
  Event: eventView,
  Member: memberView,
  Notification: notificationView,
  Service: serviceView,
  Slot: slotView,
};

/** Drops what tells a reader nothing, and what would make a client reject a field that is added later. */
function simplify(schema: Schema, io: "input" | "output"): void {
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  if (schema.format?.startsWith("date")) delete schema.pattern;
  const { propertyNames, additionalProperties: value } = schema;
  if (propertyNames?.enum && typeof value === "object") {
    schema.properties = Object.fromEntries(propertyNames.enum.map((name) => [name, value]));
    schema.additionalProperties = false;
    delete schema.propertyNames;
  }
  if (io === "output" && schema.additionalProperties === false) delete schema.additionalProperties;
}

function convert(schema: z.ZodType, io: "input" | "output"): Schema {
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
    override: ({ jsonSchema }) => simplify(jsonSchema as Schema, io),
  });
  return converted as Schema;
}

export const requestSchema = (schema: z.ZodType): Schema => convert(schema, "input");

export interface AnswerSchemas {
  components: Record<string, Schema>;
  /** An answer's schema, which refers to the components wherever it holds one. */
  of: (schema: z.ZodType) => Schema;
}

export function answerSchemas(): AnswerSchemas {
  const named = Object.entries(NAMED_VIEWS).map(([name, view]) => [name, convert(view, "output")] as const);
  const namesByText = new Map(named.map(([name, schema]) => [JSON.stringify(schema), name]));
  const withRefs = (whole: Schema): Schema =>
    JSON.parse(
      JSON.stringify(whole, (key, part: Schema | null) => {
        const name = key && part?.properties && namesByText.get(JSON.stringify(part));
        return name ? { $ref: `#/components/schemas/${name}` } : part;
      }),
    );
  return {
    components: Object.fromEntries(named.map(([name, schema]) => [name, withRefs(schema)])),
    of: (schema) => withRefs(convert(schema, "output")),
  };
}
