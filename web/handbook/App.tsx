import type { FunctionComponent, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { sectionPath } from "../../domain/handbook/vocabulary.ts";
import { api } from "../api/client.ts";
import { Shell } from "../staff/Shell.tsx";
import { Sidebar } from "../staff/Sidebar.tsx";
import { admin } from "../staff/strings.ts";
import { lazy } from "../ui/lazy.tsx";
import { matchPath, url } from "../ui/router.tsx";
import { useLoad } from "../ui/useLoad.ts";
import { NoSuchPage } from "./Found.tsx";
import { FlowPage, FlowsPage } from "./lists/flows.tsx";
import { HomePage } from "./lists/HomePage.tsx";
import { SearchPage } from "./lists/SearchPage.tsx";
import { SectionPage } from "./lists/sections.tsx";
import { UpdatesPage } from "./lists/updates.tsx";
import { ManualPage } from "./manual/ManualPage.tsx";
import { handbook } from "./strings.ts";
import "./App.css";

/** By path. `id` is the one parameter that a path may have. */
const PAGES: Record<string, FunctionComponent<{ id: string }>> = {
  "/manuals": HomePage,
  "/manuals/section/:id": SectionPage,
  // No manual has these slugs, and they are where people guess the two pages to be.
  "/manuals/search": SearchPage,
  "/manuals/updates": UpdatesPage,
  "/manuals/:id": ManualPage,
  "/flows": FlowsPage,
  "/flows/:id": FlowPage,
  "/search": SearchPage,
  "/updates": UpdatesPage,
  "/admin/manuals": lazy(async () => (await import("./inspection/InspectionPage.tsx")).InspectionPage),
  "/admin/manuals/:id": lazy(async () => (await import("./inspection/ManualInspection.tsx")).ManualInspection),
};

export function App(): JSX.Element {
  const { pathname } = url.value;
  const navigation = useLoad((signal) => api("GET /api/manuals/navigation", { signal }), []);
  // A sync may have added a section, and a failed load gets another chance.
  useEffect(() => void (navigation.loading || navigation.refresh()), [pathname]);

  const sections = navigation.data?.sections ?? [];
  const slug = matchPath("/manuals/:id")?.id;
  const { pages } = handbook;
  const menu = [
    {
      title: admin.sections.handbook,
      links: [
        { href: "/manuals", label: pages.home },
        { href: "/search", label: pages.search, leadsHere: slug === "search" },
        { href: "/flows", label: pages.flows, leadsHere: pathname.startsWith("/flows") },
        { href: "/updates", label: pages.updates, leadsHere: slug === "updates" },
        { href: "/admin/manuals", label: pages.inspection, leadsHere: pathname.startsWith("/admin") },
      ],
    },
    {
      title: handbook.sections,
      links: sections.map(({ key, title, chapters }) => ({
        href: sectionPath(key),
        label: title,
        leadsHere: chapters.some(({ manuals }) => manuals.some((manual) => manual.slug === slug)),
      })),
    },
    { title: handbook.bookings, links: [{ href: "/admin", label: admin.sections.diary }] },
  ];
  const [path = "", Page = NoSuchPage] = Object.entries(PAGES).find(([each]) => matchPath(each)) ?? [];
  return (
    <Shell menu={<Sidebar menu={menu} />}>
      <div class="handbook stack-large">
        <Page key={pathname} id={matchPath(path)?.id ?? ""} />
      </div>
    </Shell>
  );
}
