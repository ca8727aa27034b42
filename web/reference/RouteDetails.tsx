import type { ComponentChildren, JSX } from "preact";
import type { Content } from "../../domain/api/openapi/format.ts";
import { CopyButton } from "../ui/CopyButton.tsx";
import { exampleOf } from "./example.ts";
import { Fields } from "./Fields.tsx";
import { answersOf, type Components, fieldsOf, type ListedRoute } from "./reading.ts";
import { reference } from "./strings.ts";

const PLACES = ["path", "query", "header"] as const;

function Part({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="api-part">
      <h3>{title}</h3>
      {children}
    </div>
  );
}

function Body({
  content = {},
  ...rest
}: {
  content?: Content;
  components: Components;
  isRequest?: boolean;
}): JSX.Element {
  const [type = "", media] = Object.entries(content)[0] ?? [];
  if (!media?.schema) return <p class="small">{reference.bytes(type)}</p>;
  return <Fields fields={fieldsOf(media.schema, rest.components)} {...rest} />;
}

export function RouteDetails({ route, components }: { route: ListedRoute; components: Components }): JSX.Element {
  const answers = answersOf(route, components);
  const successes = answers.filter(({ status }) => status < 400);
  const errors = answers.filter(({ status }) => status >= 400);
  const message = successes[0]?.["x-message"];
  const example = exampleOf(route, location.origin);
  return (
    <div class="api-details">
      <div class="stack-large">
        {PLACES.map((place) => {
          const fields = route.parameters.filter((each) => each.in === place);
          return (
            fields.length > 0 && (
              <Part key={place} title={reference.places[place]}>
                <Fields fields={fields} components={components} isRequest />
              </Part>
            )
          );
        })}
        {route.requestBody && (
          <Part title={reference.body}>
            <Body content={route.requestBody.content} components={components} isRequest />
          </Part>
        )}
        <Part title={reference.answer(successes.map(({ status }) => status).join(" / "))}>
          {message && <p class="small">{reference.socket}</p>}
          {message ? (
            <Fields fields={fieldsOf(message, components)} components={components} />
          ) : (
            <Body content={successes[0]?.content} components={components} />
          )}
        </Part>
      </div>
      <div class="stack-large">
        <Part title={reference.example}>
          <pre>
            <code>{example}</code>
          </pre>
          <CopyButton text={example} />
        </Part>
        <Part title={reference.errors}>
          <ul class="api-fields">
            {errors.map(({ status, description }) => (
              <li key={status}>
                <code class="api-name">{status}</code> <code class="muted">{description}</code>
              </li>
            ))}
            <li>
              <details>
                <summary class="api-more">{reference.errorShape}</summary>
                <Body content={errors[0]?.content} components={components} />
              </details>
            </li>
          </ul>
        </Part>
      </div>
    </div>
  );
}
