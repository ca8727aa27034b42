import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { navigate } from "../../ui/router.tsx";
import { Notice } from "../../ui/states.tsx";
import "./parts.css";

/** A new object for each occasion, so that the same words twice are noticed twice. */
export interface News {
  text: ComponentChildren;
  tone?: "good" | "warn";
}

/** Says what was just done, and takes the focus: the button that did it may be gone or far below. */
export function Done({ news }: { news: News | undefined }): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), [news]);
  if (!news) return null;
  return (
    <div ref={box} class="done" tabIndex={-1}>
      <Notice tone={news.tone ?? "good"}>{news.text}</Notice>
    </div>
  );
}

let waiting: News | undefined;

/** Leaves an editor for its list, whose `DoneInEditor` says once what was done. */
export function returnTo(path: string, news: News): void {
  waiting = news;
  navigate(path);
}

export function DoneInEditor(): JSX.Element {
  const [news] = useState(waiting);
  waiting = undefined;
  return <Done news={news} />;
}
