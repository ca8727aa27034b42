import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { formatTime, formatZone } from "../../../language/clock.ts";
import { zoneText as text } from "./strings.ts";
import { zonesAround } from "./zones.ts";
import "./ZoneChooser.css";

interface Props {
  zone: string;
  serviceZone: string;
  /** Also called with `zone`, when the reader leaves it as it is. */
  onChange: (zone: string) => void;
}

/** Without case, width and accents, so that `são` finds Sao Paulo. */
const folded = (words: string): string => words.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

export function ZoneChooser({ zone, serviceZone, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState("");
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    // Focus alone leaves the list below the screen's edge.
    input.current?.scrollIntoView({ block: "nearest" });
  }, []);
  const words = folded(typed).split(/\s+/).filter(Boolean);
  const isSearching = words.length > 0;
  // Naming every zone takes a moment, so it waits for the first letter.
  const listed = useMemo(() => {
    const [suggested, others] = zonesAround(zone, serviceZone);
    return (isSearching ? [...suggested, ...others] : suggested).map((id) => ({ id, name: formatZone(id) }));
  }, [isSearching]);
  const found = listed.filter(({ id, name }) => words.every((word) => folded(`${name} ${id}`).includes(word)));

  function onKeyDown(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && event.target === input.current;
    if (event.isComposing || !(isEnter || event.key === "Escape")) return;
    // Neither key may reach a form or a dialog around the picker.
    event.preventDefault();
    const chosen = isEnter && isSearching ? found[0]?.id : zone;
    if (chosen) onChange(chosen);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of the controls inside it
    <div class="zone-chooser" onKeyDown={onKeyDown}>
      <input
        ref={input}
        type="search"
        autocomplete="off"
        aria-label={text.search}
        placeholder={text.search}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <p class={found.length > 0 ? "visually-hidden" : "muted small"} role="status">
        {found.length > 0 ? text.found(found.length) : text.none}
      </p>
      <ul>
        {found.map(({ id, name }) => (
          <li key={id}>
            <button type="button" aria-current={id === zone} onClick={() => onChange(id)}>
              {name} <span class="muted">{formatTime(Date.now(), id)}</span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
