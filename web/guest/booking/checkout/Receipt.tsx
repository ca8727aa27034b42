import type { ComponentChildren, JSX } from "preact";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import { Icon, type IconName } from "../../../ui/Icon.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { checkout } from "./strings.ts";
import "../../panels/panels.css";

export interface Headline {
  icon: IconName;
  title: string;
  lead?: string;
}

interface Props extends Headline {
  link: string;
  linkText: string;
  /** A card that says what was booked. */
  children: ComponentChildren;
}

/** The top of the flow's last screen: how it went, the private link, and what was booked. */
export function Receipt({ icon, title, lead, link, linkText, children }: Props): JSX.Element {
  return (
    <>
      <div class="stack narrow">
        <span class="outcome-mark">
          <Icon name={icon} />
        </span>
        <PageTitle title={title} />
        {lead && <p class="muted">{lead}</p>}
      </div>
      <div class="checkout">
        <section class="card checkout-aside">
          <h2>{checkout.linkTitle}</h2>
          <p class="muted small">{linkText}</p>
          <code class="code-box">{link}</code>
          <CopyButton text={link} label={checkout.copyLink} />
        </section>
        {children}
      </div>
    </>
  );
}
