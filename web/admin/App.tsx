import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Shell } from "../staff/Shell.tsx";
import type { MenuGroup } from "../staff/Sidebar.tsx";
import { mayActAs } from "../staff/session.ts";
import { admin } from "../staff/strings.ts";
import { NotFound } from "../ui/NotFound.tsx";
import { matchPath, url } from "../ui/router.tsx";
import { AlertsWatcher } from "./desk/customer/booking-alerts.tsx";
import { watchEverything } from "./desk/live.ts";
import { type GroupName, PAGES, type Page } from "./pages.ts";
import "../ui/code-box.css";

function Content({ page }: { page: Page | undefined }): JSX.Element {
  const onward = { href: "/admin", action: admin.toBookings };
  if (!page) return <NotFound {...onward} />;
  if (!mayActAs(page.role)) {
    return <NotFound {...onward} title={admin.forbiddenTitle} text={admin.forbiddenText(admin.roles[page.role])} />;
  }
  return <page.View key={url.value.pathname} params={matchPath(page.path) ?? {}} />;
}

const menuAt = (current: Page | undefined): MenuGroup[] =>
  (Object.keys(admin.groups) as GroupName[]).map((group) => ({
    title: admin.groups[group],
    links: [
      ...PAGES.filter((page) => page.group === group && mayActAs(page.role)).map((page) => ({
        href: page.path,
        label: admin.pages[page.name],
        leadsHere: page.name === current?.name,
      })),
      ...(group === "desk" ? [{ href: "/manuals", label: admin.handbook }] : []),
    ],
  }));

export function App(): JSX.Element {
  useEffect(watchEverything, []);
  const page = PAGES.find(({ path }) => matchPath(path));
  return (
    <Shell menu={menuAt(page)}>
      <AlertsWatcher />
      <Content page={page} />
    </Shell>
  );
}
