import type { FunctionComponent } from "preact";
import { lazy } from "../ui/lazy.tsx";

/** The `:parameters` of a page's path. */
export interface PageProps {
  reference: string;
  id: string;
}

const page = (
  path: string,
  code: () => Promise<FunctionComponent<PageProps>>,
): [string, FunctionComponent<PageProps>] => [path, lazy(code)];

/** The guest's pages beside the booking flow. Each is fetched when it is first opened, and none can be framed. */
export const PAGES = [
  page("/", () => import("./landing/Landing.tsx").then((file) => file.Landing)),
  page("/manage", () => import("./manage/ManageEntry.tsx").then((file) => file.ManageEntry)),
  page("/manage/:reference", () => import("./manage/ManageBooking.tsx").then((file) => file.ManageBooking)),
  page("/invitation/:reference/:id", () => import("./invitation/Invitation.tsx").then((file) => file.Invitation)),
  page("/account", () => import("./account/Account.tsx").then((file) => file.Account)),
  page("/kiosk", () => import("./kiosk/Kiosk.tsx").then((file) => file.Kiosk)),
  page("/plans", () => import("./plans/Plans.tsx").then((file) => file.Plans)),
  page("/subscription/:reference", () => import("./subscription/Subscription.tsx").then((file) => file.Subscription)),
];
