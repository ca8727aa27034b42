import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { MemberView } from "../../../domain/api/views.ts";
import { Brand } from "../../staff/Brand.tsx";
import { LanguageSwitch } from "../../staff/LanguageSwitch.tsx";
import { mayActAs, signOut } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { common } from "../../strings/common.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { Link, url } from "../../ui/router.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { type MenuGroup, PAGES, type Page } from "../pages.ts";
import "./Sidebar.css";

function Group({ group, current }: { group: MenuGroup; current: Page | undefined }): JSX.Element | null {
  const pages = PAGES.filter((page) => page.group === group && mayActAs(page.role));
  if (pages.length === 0) return null;
  return (
    <div>
      <p id={`menu-${group}`} class="eyebrow">
        {admin.groups[group]}
      </p>
      <ul class="plain-list" aria-labelledby={`menu-${group}`}>
        {pages.map((page) => (
          <li key={page.path}>
            <Link
              class="menu-link"
              href={page.path}
              aria-current={page === current ? "page" : page.name === current?.name}
            >
              {admin.pages[page.name]}
            </Link>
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

/** A column beside the page; on a narrow screen, a bar whose menu folds away. */
export function Sidebar({ member, current }: { member: MemberView; current: Page | undefined }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => setOpen(false), [url.value]);
  return (
    <header class="sidebar">
      <Brand />
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {admin.menu}
      </Button>
      <div class="menu">
        <nav aria-label={common.navigation}>
          {(Object.keys(admin.groups) as MenuGroup[]).map((group) => (
            <Group key={group} group={group} current={current} />
          ))}
        </nav>
        <Account member={member} />
      </div>
    </header>
  );
}
