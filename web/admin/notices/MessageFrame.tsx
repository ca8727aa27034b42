import type { JSX } from "preact";
import { mailText } from "./strings.ts";
import "./MessageFrame.css";

function fitToContent(frame: HTMLIFrameElement): void {
  const contentPx = frame.contentDocument?.documentElement.offsetHeight;
  if (contentPx) frame.style.height = `${contentPx + frame.offsetHeight - frame.clientHeight + 1}px`;
}

/** A message's HTML, under a policy of its own. A new frame for each address keeps the Back button clear of them. */
export function MessageFrame({ src }: { src: string }): JSX.Element {
  return (
    <iframe
      key={src}
      class="message-frame"
      title={mailText.frame}
      src={src}
      sandbox="allow-same-origin"
      onLoad={(event) => fitToContent(event.currentTarget)}
    />
  );
}
