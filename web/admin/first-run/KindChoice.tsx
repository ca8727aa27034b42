import type { JSX } from "preact";
import { BUSINESS_KINDS, type BusinessKind } from "../../../domain/catalog/vocabulary.ts";
import { business } from "../catalog/business/strings.ts";
import { firstRun as text } from "./strings.ts";

interface Props {
  value: BusinessKind | undefined;
  onChange: (kind: BusinessKind) => void;
}

export function KindChoice({ value, onChange }: Props): JSX.Element {
  return (
    <fieldset class="card field">
      <legend>
        <h2>{text.kind}</h2>
      </legend>
      <div class="business-kinds">
        {BUSINESS_KINDS.map((kind) => (
          <label key={kind} class="choice boxed">
            <input type="radio" name="kind" checked={kind === value} onChange={() => onChange(kind)} />
            <span>
              <strong>{business.kinds[kind]}</strong> <span class="muted small">{text.examples[kind]}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
