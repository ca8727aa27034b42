import type { JSX } from "preact";
import { splitLinks } from "../../domain/core/text/links.ts";
import "./LinkedText.css";

/** The business's words, with their line breaks and links. A page opens in a new tab, so that no form is left. */
export function LinkedText({ text }: { text: string }): JSX.Element {
  return (
    <span class="linked-text">
      {splitLinks(text).map(({ text: shown, href }, index) =>
        href ? (
          <a key={index} href={href} target={/^h/i.test(href) ? "_blank" : undefined} rel="noreferrer">
            {shown}
          </a>
        ) : (
          shown
        ),
      )}
    </span>
  );
}
