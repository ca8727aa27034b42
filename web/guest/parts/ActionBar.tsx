import type { ComponentChildren, JSX } from "preact";
import "./ActionBar.css";

/** The step's main button. It stays at the bottom of the viewport while its parent is in view, so put it last there. */
export function ActionBar({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="action-bar">{children}</div>;
}
