import type { JSX } from "preact";
import { Button } from "../../../../ui/Button.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { categoriesOf, inCategory } from "../categories.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.category;

export function Category({ draft, change, setup }: SectionProps): JSX.Element {
  const inUse = categoriesOf(setup.services);
  const choose = (category: string): void => change(inCategory(draft, category, setup.services));
  return (
    <>
      <TextField
        name="category"
        label={text.label}
        hint={text.hint}
        optional
        autocomplete="off"
        value={draft.category ?? ""}
        onChange={choose}
      />
      {inUse.length > 0 && (
        <p class="cluster">
          <span class="muted small">{text.inUse}</span>
          {inUse.map((category) => (
            <Button key={category} aria-label={text.choose(category)} onClick={() => choose(category)}>
              {category}
            </Button>
          ))}
        </p>
      )}
    </>
  );
}
