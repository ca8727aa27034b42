import type { JSX } from "preact";
import "./Dotted.css";

const DOT = " · ";

/** Words that are joined by dots. A line breaks between them, and the dot at the break is not shown. */
export function Dotted({ children: words }: { children: string }): JSX.Element {
  return (
    <span class="dotted">
      {words.split(DOT).map((part, index) => (
        <span key={index}>
          <span class="dotted-dot">{index > 0 && DOT}</span>
          {part}
        </span>
      ))}
    </span>
  );
}
