import type { FunctionComponent, JSX } from "preact";
import { lazy } from "../ui/lazy.tsx";
import { NotFound } from "../ui/NotFound.tsx";
import { matchPath, url } from "../ui/router.tsx";
import { readLinks } from "./draft/links.ts";

readLinks();

/** The `:parameters` of a page's path. */
export interface PageProps {
  reference: string;
  id: string;
}

const page = (
  path: string,
  code: () => Promise<FunctionComponent<PageProps>>,
): [string, FunctionComponent<PageProps>] => [path, lazy(code)];

const landing = (): Promise<FunctionComponent<PageProps>> =>
  import("./landing/Landing.tsx").then((file) => file.Landing);

/** The guest's pages beside the booking flow. Each is fetched when it is first opened, and none can be framed. */
const PAGES = [
  page("/", landing),
  page("/about", landing),
  page("/manage", () => import("./booking/manage/ManageEntry.tsx").then((file) => file.ManageEntry)),
  page("/manage/:reference", () => import("./booking/manage/ManageBooking.tsx").then((file) => file.ManageBooking)),
  page("/invitation/:reference/:id", () => import("./booking/party/Invitation.tsx").then((file) => file.Invitation)),
  page("/account", () => import("./accounts/Account.tsx").then((file) => file.Account)),
  page("/kiosk", () => import("./kiosks/Kiosk.tsx").then((file) => file.Kiosk)),
  page("/plans", () => import("./plans/Plans.tsx").then((file) => file.Plans)),
  page("/subscription/:reference", () =>
    import("./plans/subscription/Subscription.tsx").then((file) => file.Subscription),
  ),
];

export function OtherPage(): JSX.Element {
  for (const [path, View] of PAGES) {
    const params = matchPath(path);
    if (params) return <View key={url.value.pathname} reference={params.reference ?? ""} id={params.id ?? ""} />;
  }
  return <NotFound />;
}
