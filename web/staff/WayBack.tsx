import type { JSX } from "preact";
import { Icon } from "../ui/Icon.tsx";
import { Link } from "../ui/router.tsx";
import "./WayBack.css";

/** Stands above a page's title, and leads to the list that the page belongs to. */
export function WayBack({ href, label }: { href: string; label: string }): JSX.Element {
  return (
    <Link class="button quiet way-back" href={href}>
      <Icon name="left" />
      {label}
    </Link>
  );
}
