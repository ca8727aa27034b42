import type { JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { Shell } from "../staff/Shell.tsx";
import { mayActAs } from "../staff/session.ts";
import { admin } from "../staff/strings.ts";
import { WayBack } from "../staff/WayBack.tsx";
import { NotFound } from "../ui/NotFound.tsx";
import { matchPath, navigate, url } from "../ui/router.tsx";
import { AlertsWatcher } from "./desk/customer/booking-alerts.tsx";
import { watchEverything } from "./desk/live.ts";
import { UndoBar } from "./desk/undo/UndoBar.tsx";
import { movedTo } from "./menu/former-addresses.ts";
import { MainMenu } from "./menu/MainMenu.tsx";
import { SectionTabs } from "./menu/SectionTabs.tsx";
import { SETTINGS_PATH } from "./menu/sections.ts";
import { PAGES, type Page } from "./pages.ts";
import { useToDoCount } from "./to-do/count.ts";
import "../ui/code-box.css";

/** Above a page: the tabs that it is one of, or the way back to Settings. */
function Neighbours({ page }: { page: Page }): JSX.Element | null {
  if (page.isSetting) {
    return (
      <div class="back-to-settings">
        <WayBack href={SETTINGS_PATH} label={admin.allSettings} />
      </div>
    );
  }
  if (!page.tab) return null;
  const tabs = PAGES.flatMap(({ section, path, tab }) =>
    tab && section === page.section ? [{ href: path, label: tab, isCurrent: path === page.path }] : [],
  );
  return <SectionTabs label={admin.sections[page.section]} tabs={tabs} />;
}

function Content({ page }: { page: Page | undefined }): JSX.Element {
  const onward = { href: "/admin", action: admin.toDiary };
  if (!page) return <NotFound {...onward} />;
  if (!mayActAs(page.role)) {
    return <NotFound {...onward} title={admin.forbiddenTitle} text={admin.forbiddenText(admin.roles[page.role])} />;
  }
  // The diary has two addresses, and keeps its state from one to the other.
  const key = page.section === "diary" ? page.section : url.value.pathname;
  return (
    <>
      <Neighbours page={page} />
      <page.View key={key} params={matchPath(page.path) ?? {}} />
    </>
  );
}

/** Apart from `App`, so that a new count does not draw the page again. */
const Menu = ({ page }: { page: Page | undefined }): JSX.Element => (
  <MainMenu current={page?.section} toDoCount={useToDoCount()} />
);

export function App(): JSX.Element {
  useEffect(watchEverything, []);
  const moved = movedTo(url.value);
  useLayoutEffect(() => void (moved && navigate(moved, { replace: true })), [moved]);
  const page = PAGES.find(({ path }) => matchPath(path));
  return (
    <Shell menu={<Menu page={page} />} isWide={page?.section === "diary"}>
      <AlertsWatcher />
      {!moved && <Content page={page} />}
      <UndoBar />
    </Shell>
  );
}
