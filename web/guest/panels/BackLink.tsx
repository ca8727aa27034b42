import type { JSX } from "preact";
import { Icon } from "../../ui/Icon.tsx";
import { Link } from "../../ui/router.tsx";
import "./panels.css";

/** Stands above a page's title, and leads to the page that it was opened from. */
export function BackLink({ href, label }: { href: string; label: string }): JSX.Element {
  return (
    <Link class="panel-back" href={href}>
      <Icon name="left" />
      {label}
    </Link>
  );
}
