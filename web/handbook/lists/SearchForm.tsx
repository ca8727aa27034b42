import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { LIMITS } from "../../../domain/core/limits.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { handbook } from "../strings.ts";

interface Props {
  query?: string;
  onSearch: (query: string) => void;
  /** Filters. */
  children?: ComponentChildren;
}

export function SearchForm({ query = "", onSearch, children }: Props): JSX.Element {
  const [typed, setTyped] = useState(query);
  useLayoutEffect(() => setTyped(query), [query]);
  const submission = useSubmit(() => {
    if ([...typed].length > LIMITS.search)
      return [{ field: "q", message: common.tooLong(handbook.query, LIMITS.search) }];
    onSearch(typed.trim());
    return [];
  });
  return (
    <search>
      <Form submission={submission} class="stack">
        <div class="search-row">
          <TextField type="search" name="q" label={handbook.query} value={typed} onChange={setTyped} />
          <Button type="submit" variant="primary">
            {handbook.pages.search}
          </Button>
        </div>
        {children}
      </Form>
    </search>
  );
}
