import type { JSX } from "preact";
import type { Schema } from "../../domain/api/openapi/format.ts";
import { type Components, choicesOf, type Field, fieldsOf, typeOf } from "./reading.ts";
import { reference } from "./strings.ts";

const rangeOf = (least?: number, most?: number): string =>
  least === undefined && most === undefined ? "" : reference.range(least, most);

function limitsOf(schema: Schema): string[] {
  const length = rangeOf(schema.minLength, schema.maxLength);
  const count = rangeOf(schema.minItems, schema.maxItems);
  const own = [
    rangeOf(schema.minimum, schema.maximum),
    length && reference.characters(length),
    count && reference.items(count),
    schema.enum && reference.oneOf(schema.enum.join(", ")),
    schema.const !== undefined && reference.always(String(schema.const)),
    schema.pattern && reference.matches(schema.pattern),
    schema.default !== undefined && reference.byDefault(JSON.stringify(schema.default)),
  ];
  const inner = schema.items ? [schema.items] : choicesOf(schema);
  return [...own.flatMap((limit) => limit || []), ...inner.flatMap(limitsOf)];
}

interface Props {
  fields: Field[];
  components: Components;
  /** Only a request marks what is required. */
  isRequest?: boolean;
}

export function Fields({ fields, components, isRequest }: Props): JSX.Element {
  if (fields.length === 0) return <p class="muted small">{reference.noFields}</p>;
  return (
    <ul class="api-fields">
      {fields.map(({ name, required, schema, description = schema.description }) => {
        const inner = fieldsOf(schema, components);
        const limits = limitsOf(schema).join(" · ");
        return (
          <li key={name}>
            <code class="api-name">{name}</code> <code class="muted">{typeOf(schema)}</code>{" "}
            {isRequest && required && <span class="api-required">{reference.required}</span>}
            {description && <p lang="en">{description}</p>}
            {limits && <p class="muted">{limits}</p>}
            {inner.length > 0 && (
              <details>
                <summary class="api-more">{reference.fields(inner.length)}</summary>
                <Fields fields={inner} components={components} isRequest={isRequest} />
              </details>
            )}
          </li>
        );
      })}
    </ul>
  );
}
