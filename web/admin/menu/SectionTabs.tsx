import type { JSX } from "preact";
import { Link } from "../../ui/router.tsx";
import "./SectionTabs.css";

interface Props {
  label: string;
  tabs: { href: string; label: string; isCurrent: boolean }[];
}

/** The pages that share one entry of the menu. */
export function SectionTabs({ label, tabs }: Props): JSX.Element {
  return (
    <nav class="section-tabs" aria-label={label}>
      {tabs.map(({ href, label, isCurrent }) => (
        <Link key={href} href={href} aria-current={isCurrent && "page"}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
