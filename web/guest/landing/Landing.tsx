import type { JSX } from "preact";
import { brand } from "../../ui/brand.ts";
import { lazy } from "../../ui/lazy.tsx";
import { matchPath } from "../../ui/router.tsx";
import { FrontPage } from "../front-page/FrontPage.tsx";

const Tour = lazy(() => import("./Tour.tsx").then((file) => file.Tour));

/** The guests of a business that has given its name have no use for a tour of the product. */
export const Landing = (): JSX.Element =>
  brand("name") || (brand("home") && matchPath("/about")) ? <FrontPage /> : <Tour />;
