import type { JSX } from "preact";
import { Link } from "../../ui/router.tsx";
import "./Views.css";

interface Props {
  label: string;
  views: { name: string; href: string; isCurrent: boolean }[];
}

/** A row of links to the ways in which a page can show its subject. */
export function Views({ label, views }: Props): JSX.Element {
  return (
    <nav class="views" aria-label={label}>
      {views.map(({ name, href, isCurrent }) => (
        <Link key={name} href={href} aria-current={isCurrent}>
          {name}
        </Link>
      ))}
    </nav>
  );
}
