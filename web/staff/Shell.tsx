import type { ComponentChildren, JSX } from "preact";
import { common } from "../language/strings.ts";
import { Guarded } from "../ui/Guarded.tsx";
import "./menu.css";
import "./Shell.css";

interface Props {
  menu: JSX.Element;
  /** For a drawing, which gets all the room there is. */
  isWide?: boolean;
  children: ComponentChildren;
}

/** What every staff page stands in. */
export function Shell({ menu, isWide, children }: Props): JSX.Element {
  return (
    <div class="shell">
      <a class="skip-link" href="#content">
        {common.skipToContent}
      </a>
      {menu}
      <main id="content" class={isWide ? "wide-page" : undefined} tabIndex={-1}>
        <Guarded>{children}</Guarded>
      </main>
    </div>
  );
}
