import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { mailText } from "./strings.ts";
import "./MessageFrame.css";

function fitToContent(frame: HTMLIFrameElement): void {
  const contentPx = frame.contentDocument?.documentElement.offsetHeight;
  if (contentPx) frame.style.height = `${contentPx + frame.offsetHeight - frame.clientHeight + 1}px`;
}

/** A message's HTML, under a policy of its own. Another address replaces it in place, and leaves Back clear of it. */
export function MessageFrame({ src }: { src: string }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => frame.current?.contentWindow?.location.replace(src), [src]);
  return (
    <iframe
      ref={frame}
      class="message-frame"
      title={mailText.frame}
      sandbox="allow-same-origin"
      onLoad={(event) => fitToContent(event.currentTarget)}
    />
  );
}
