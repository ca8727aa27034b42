import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { SignIn } from "../../staff/SignIn.tsx";
import { mayActAs, member, resume } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { common } from "../../strings/common.ts";
import { NotFound } from "../../ui/NotFound.tsx";
import { matchPath, url } from "../../ui/router.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { watchEverything } from "../desk/live.ts";
import { PAGES, type Page } from "../pages.ts";
import { Sidebar } from "./Sidebar.tsx";
import "./App.css";

function Content({ page }: { page: Page | undefined }): JSX.Element {
  const onward = { href: "/admin", action: admin.toBookings };
  if (!page) return <NotFound {...onward} />;
  if (!mayActAs(page.role)) {
    return <NotFound {...onward} title={admin.forbiddenTitle} text={admin.forbiddenText(admin.roles[page.role])} />;
  }
  return <page.View key={url.value.pathname} params={matchPath(page.path) ?? {}} />;
}

export function App(): JSX.Element {
  const session = useLoad(resume, []);
  useEffect(() => (member.value ? watchEverything() : undefined), [member.value]);
  if (!member.value) {
    return (
      <main class="gate">
        <Loaded load={session}>{() => <SignIn />}</Loaded>
      </main>
    );
  }
  const page = PAGES.find(({ path }) => matchPath(path));
  return (
    <div class="shell">
      <a class="skip-link" href="#content">
        {common.skipToContent}
      </a>
      <Sidebar member={member.value} current={page} />
      <main id="content" tabIndex={-1}>
        <Content page={page} />
      </main>
    </div>
  );
}
