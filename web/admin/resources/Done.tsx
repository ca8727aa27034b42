import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Notice } from "../../ui/states.tsx";

/** A new object for each occasion, so that the same words twice are noticed twice. */
export interface News {
  text: string;
}

/** Says what was just done, and takes the focus: the button that did it may be gone or far below. */
export function Done({ news }: { news: News | undefined }): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [news]);
  if (!news) return null;
  return (
    <div ref={box} class="done" tabIndex={-1}>
      <Notice tone="good">{news.text}</Notice>
    </div>
  );
}
