// A guest's page comes with its frame, the names of all its scripts, and the answers that its first screen needs.
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { inLocale } from "../../domain/catalog/in-locale.ts";
import { FIRST_SCREEN_ID, type FirstScreen } from "../../domain/first-screen/data.ts";
import { linkedDate, linkedLater, linkedStaff } from "../../domain/first-screen/link.ts";
import { timers } from "../platform/clock.ts";
import { within } from "../platform/deadline.ts";
import { log, messageOf } from "../platform/log.ts";
import { type Ask, Refused } from "./ask.ts";
import { type Brand, frameOf, type Step } from "./frame.ts";
import { findOpening } from "./opening.ts";
import { type Reader, readerOf } from "./reader.ts";

export const BOOKING_PAGES = /^\/book(?:\/([^/]+))?\/?$/;

/** The scripts run only once the page has ended. After this it ends without the times, and the page asks for them. */
export const DATA_TIMEOUT_MS = 2000;

interface Arrival {
  request: Request;
  url: URL;
  /** Undefined while the database cannot be read. */
  catalog: Catalog | undefined;
  ask: Ask;
}

const slugOf = (url: URL): string => BOOKING_PAGES.exec(url.pathname)?.[1] ?? url.searchParams.get("service") ?? "";

/** As much as could be had in time. Whatever is missing, the page asks for, and words the failure if there is one. */
async function firstScreenOf(url: URL, { locale, zone }: Reader, ask: Ask): Promise<FirstScreen | undefined> {
  let found: FirstScreen | undefined;
  async function find(): Promise<void> {
    const { services } = await ask("GET /api/services", { locale });
    found = { locale, services };
    const parameters = url.searchParams;
    const service = services.find(({ slug }) => slug === slugOf(url));
    if (!service || parameters.has("step")) return;
    found.opening = await findOpening(ask, {
      service,
      later: linkedLater(parameters, services),
      staff: linkedStaff(parameters, service),
      date: linkedDate(parameters),
      guestZone: zone,
    });
  }
  await within(timers, DATA_TIMEOUT_MS, find()).catch((error: unknown) => {
    if (!(error instanceof Refused)) log("first_screen_unread", { error: messageOf(error) });
  });
  return found;
}

/** A data block is not run, and with no `<` in it nothing can end it early. */
const blockOf = (data: FirstScreen): string =>
  `<script type="application/json" id="${FIRST_SCREEN_ID}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;

function stepOf(url: URL, catalog: Catalog | undefined, { locale }: Reader): Step | undefined {
  if (!BOOKING_PAGES.test(url.pathname) || url.searchParams.has("step")) return undefined;
  const service = catalog?.services.get(slugOf(url));
  if (!service?.active || url.searchParams.has("then")) return { stops: 4 };
  return { stops: service.foldsReview ? 3 : 4, title: inLocale(service, locale).name };
}

/** The names under which web/vite.config.ts lists the files that only some readers or pages need. */
function needsOf({ pathname, searchParams }: URL, { locale }: Reader): string[] {
  if (!BOOKING_PAGES.test(pathname)) return [locale, "pages", /^\/(about\/?)?$/.test(pathname) ? "front" : ""];
  return [locale, searchParams.has("step") ? "checkout" : ""];
}

export function withFirstScreen(page: Response, { request, url, catalog, ask }: Arrival): Response {
  const reader = readerOf(request, url);
  const needs = needsOf(url, reader);
  const brand: Brand = {};
  const rewriter = new HTMLRewriter()
    .on("html", { element: (tag) => void tag.setAttribute("lang", reader.locale) })
    .on('meta[name^="brand-"]', {
      element(tag) {
        brand[`${tag.getAttribute("name")}`.replace("brand-", "")] = tag.getAttribute("content") ?? "";
      },
    })
    .on("link[data-for]", {
      element: (tag) => void (needs.includes(tag.getAttribute("data-for") ?? "") || tag.remove()),
    });
  // A kiosk has no header.
  if (!url.pathname.startsWith("/kiosk")) {
    const step = stepOf(url, catalog, reader);
    rewriter.on("#app", {
      element: (tag) => void tag.setInnerContent(frameOf(brand, reader.isFramed, step), { html: true }),
    });
  }
  if (catalog && request.method === "GET" && BOOKING_PAGES.test(url.pathname)) {
    const finding = firstScreenOf(url, reader, ask);
    // The page's last tag: all before it is on its way while the keepers are asked.
    rewriter.on("noscript", {
      async element(tag) {
        const data = await finding;
        if (data) tag.after(blockOf(data), { html: true });
      },
    });
  }
  return rewriter.transform(page);
}
