import { useEffect, useState } from "preact/hooks";
import { recall, remember } from "../../../ui/tab-storage.ts";

/** A field's value that outlasts a reload, which a change of language is. Leaving the form drops it. */
export function useTyped<Value>(reference: string, field: string, saved: Value): [Value, (typed: Value) => void] {
  const key = `typed ${reference} ${field}`;
  const [value, setValue] = useState(() => recall<Value>(key) ?? saved);
  useEffect(() => () => remember(key, null), [key]);
  function type(typed: Value): void {
    remember(key, typed);
    setValue(typed);
  }
  return [value, type];
}
