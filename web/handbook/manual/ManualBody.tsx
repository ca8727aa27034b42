import type { JSX } from "preact";
import type { ManualView } from "../../../domain/handbook/schemas.ts";
import { handbook } from "../strings.ts";
import { Prose } from "./Prose.tsx";
import { Steps } from "./Steps.tsx";
import "./manual.css";

type ListName = "cautions" | "prerequisites" | "tools" | "preparation";

function Items({ manual, name }: { manual: ManualView; name: ListName }): JSX.Element | null {
  const items = manual[`${name}Html`];
  if (items.length === 0) return null;
  return (
    <section class={`card manual-box ${name}`}>
      <h2>{handbook.fields[name]}</h2>
      <ul lang={manual.language}>
        {items.map((html) => (
          <li key={html}>
            <Prose html={html} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Materials({
  manual: { materials, yieldText, manualType, language },
}: {
  manual: ManualView;
}): JSX.Element | null {
  if (materials.length === 0 && !yieldText) return null;
  return (
    <section class="card manual-box">
      <h2>{manualType === "recipe" ? handbook.ingredients : handbook.fields.materials}</h2>
      {yieldText && (
        <p class="muted">
          {handbook.labelled(handbook.fields.yieldText)}
          <span lang={language}>{yieldText}</span>
        </p>
      )}
      <ul class="materials" lang={language}>
        {materials.map(({ name, quantity }) => (
          <li key={`${name} ${quantity}`}>
            <span>{name}</span> <strong>{quantity}</strong>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** What a manual says, in the order that the work needs it. */
export function ManualBody({ manual, isChecklist }: { manual: ManualView; isChecklist: boolean }): JSX.Element {
  return (
    <div class="manual stack-large">
      <Items manual={manual} name="cautions" />
      <div class="manual-needs">
        <Items manual={manual} name="prerequisites" />
        <Materials manual={manual} />
        <Items manual={manual} name="tools" />
        <Items manual={manual} name="preparation" />
      </div>
      <Steps manual={manual} isChecklist={isChecklist} />
      {manual.troubleshooting.length > 0 && (
        <section class="stack">
          <h2>{handbook.troubleshooting}</h2>
          <dl class="card remedies" lang={manual.language}>
            {manual.troubleshooting.map(({ problem, remedyHtml }) => (
              <div key={problem}>
                <dt>{problem}</dt>
                <dd>
                  <Prose html={remedyHtml} />
                </dd>
              </div>
            ))}
          </dl>
        </section>
      )}
      {manual.bodyHtml && (
        <div lang={manual.language}>
          <Prose html={manual.bodyHtml} />
        </div>
      )}
    </div>
  );
}
