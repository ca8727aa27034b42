import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { common } from "../language/strings.ts";
import { Button } from "../ui/Button.tsx";
import { url } from "../ui/router.tsx";
import { Account } from "./Account.tsx";
import { Brand } from "./Brand.tsx";
import { StaffLink } from "./StaffLink.tsx";
import { admin } from "./strings.ts";
import "./Sidebar.css";

interface MenuGroup {
  title: string;
  /** `leadsHere` marks the link under which the page belongs. */
  links: { href: string; label: string; leadsHere?: boolean }[];
}

function Group({ title, links }: MenuGroup): JSX.Element | null {
  const id = useId();
  if (links.length === 0) return null;
  return (
    <div>
      <p id={id} class="eyebrow">
        {title}
      </p>
      <ul class="plain-list" aria-labelledby={id}>
        {links.map(({ href, label, leadsHere }) => (
          <li key={href}>
            <StaffLink class="menu-link" href={href} aria-current={href === url.value.pathname ? "page" : leadsHere}>
              {label}
            </StaffLink>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Scrolls the menu alone: `scrollIntoView` would also move the place where the Tab key starts. */
function showCurrent(nav: HTMLElement | null): void {
  const link = nav?.querySelector('[aria-current="page"], [aria-current="true"]')?.getBoundingClientRect();
  if (!nav || !link) return;
  const { top, bottom, height } = nav.getBoundingClientRect();
  if (link.top < top || link.bottom > bottom) nav.scrollTop += link.top - top - height / 2;
}

/** A long menu in groups: a column beside the page; on a narrow screen, a bar whose menu folds away. */
export function Sidebar({ menu }: { menu: MenuGroup[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(false), [url.value]);
  const links = useRef<HTMLElement>(null);
  useLayoutEffect(() => showCurrent(links.current), [url.value.pathname]);
  return (
    <header class="sidebar">
      <Brand />
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {admin.menu}
      </Button>
      <div class="menu">
        <nav ref={links} aria-label={common.navigation}>
          {menu.map((group) => (
            <Group key={group.title} {...group} />
          ))}
        </nav>
        <Account />
      </div>
    </header>
  );
}
