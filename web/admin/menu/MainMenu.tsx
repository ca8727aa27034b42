import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { common } from "../../language/strings.ts";
import { Account } from "../../staff/Account.tsx";
import { Brand } from "../../staff/Brand.tsx";
import { StaffLink } from "../../staff/StaffLink.tsx";
import { admin } from "../../staff/strings.ts";
import { url } from "../../ui/router.tsx";
import { SECTIONS, type Section, type SectionName } from "./sections.ts";
import "./MainMenu.css";

/** What a phone's bar has room for, beside the button that unfolds the rest. */
const ALWAYS_SHOWN = 4;
const MOST_COUNTED = 99;

const MenuIcon = ({ path }: { path: string }): JSX.Element => (
  <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d={path} />
  </svg>
);

interface Props {
  current: SectionName | undefined;
  toDoCount: number | undefined;
}

/** A narrow column beside the page; on a narrow screen, a bar above it. */
export function MainMenu({ current, toDoCount }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(false), [url.value]);

  function entry({ name, href, icon }: Section): JSX.Element {
    const count = (name === "toDo" && toDoCount) || 0;
    return (
      <li key={name}>
        <StaffLink
          class="menu-link"
          href={href}
          aria-current={href === url.value.pathname ? "page" : name === current}
          aria-label={count > 0 ? admin.counted(admin.sections[name], count) : undefined}
        >
          <MenuIcon path={icon} />
          {admin.sections[name]} {count > 0 && <b>{count > MOST_COUNTED ? `${MOST_COUNTED}+` : count}</b>}
        </StaffLink>
      </li>
    );
  }

  const folded = SECTIONS.slice(ALWAYS_SHOWN);
  return (
    <header class="main-menu" data-open={isOpen}>
      <Brand />
      <nav aria-label={common.navigation}>
        <ul class="plain-list">
          {SECTIONS.slice(0, ALWAYS_SHOWN).map(entry)}
          <li class="menu-toggle" data-leads-here={folded.some(({ name }) => name === current)}>
            <button class="menu-link" type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              <MenuIcon path={isOpen ? "M5 12.5l5-5 5 5" : "M5 7.5l5 5 5-5"} />
              {admin.menu}
            </button>
          </li>
          {folded.map(entry)}
        </ul>
      </nav>
      <Account />
    </header>
  );
}
