import type { ComponentChildren, JSX } from "preact";
import { PageTitle } from "../../ui/PageTitle.tsx";
import "./parts.css";

interface Props {
  title: string;
  intro?: ComponentChildren;
  /** The page's own action. */
  children?: ComponentChildren;
}

export function PageHead({ title, intro, children }: Props): JSX.Element {
  return (
    <div class="page-head page-intro">
      <div>
        <PageTitle title={title} />
        {intro && <p class="muted">{intro}</p>}
      </div>
      {children}
    </div>
  );
}
