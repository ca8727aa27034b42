import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { MemberView } from "../../domain/core/routes/answers.ts";
import { common } from "../language/strings.ts";
import { Button } from "../ui/Button.tsx";
import { Form } from "../ui/Form.tsx";
import { url } from "../ui/router.tsx";
import { useSubmit } from "../ui/useSubmit.ts";
import { Brand } from "./Brand.tsx";
import { LanguageSwitch } from "./LanguageSwitch.tsx";
import { StaffLink } from "./StaffLink.tsx";
import { member, signOut } from "./session.ts";
import { admin } from "./strings.ts";
import "./Sidebar.css";

export interface MenuGroup {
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

function Account({ member }: { member: MemberView }): JSX.Element {
  const leaving = useSubmit(signOut);
  return (
    <Form submission={leaving} class="account">
      <a class="menu-link" href="/book">
        {admin.guestSite}
      </a>
      <LanguageSwitch />
      <button class="menu-link" type="submit">
        {admin.signOut}
      </button>
      <p class="muted small">{[...new Set([member.name, admin.roles[member.role]])].join(" · ")}</p>
    </Form>
  );
}

/** Scrolls the menu alone: `scrollIntoView` would also move the place where the Tab key starts. */
function showCurrent(nav: HTMLElement | null): void {
  const link = nav?.querySelector('[aria-current="page"], [aria-current="true"]')?.getBoundingClientRect();
  if (!nav || !link) return;
  const { top, bottom, height } = nav.getBoundingClientRect();
  if (link.top < top || link.bottom > bottom) nav.scrollTop += link.top - top - height / 2;
}

/** A column beside the page; on a narrow screen, a bar whose menu folds away. */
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
        {member.value && <Account member={member.value} />}
      </div>
    </header>
  );
}
