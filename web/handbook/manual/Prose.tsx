import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./Prose.css";

/** Markdown as the Worker rendered it. Only a field that ends in `Html` may come here. */
export function Prose({ html }: { html: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // A wide table scrolls, and the keyboard must be able to scroll it.
  useLayoutEffect(() => {
    for (const table of box.current?.querySelectorAll("table") ?? []) table.tabIndex = 0;
  }, [html]);
  return <div ref={box} class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
