import type { JSX } from "preact";
import { common } from "../language/strings.ts";
import { brand } from "../ui/brand.ts";
import { Guarded } from "../ui/Guarded.tsx";
import { lazy } from "../ui/lazy.tsx";
import { NotFound } from "../ui/NotFound.tsx";
import { isFramed, Link, matchPath, url } from "../ui/router.tsx";
import { Book } from "./booking/Book.tsx";
import { LanguageSwitch } from "./parts/LanguageSwitch.tsx";
import "./Shell.css";

const OtherPage = lazy(() => import("./pages.tsx").then((file) => file.OtherPage));
const HostLink = lazy(
  () => import("./embedding/HostLink.ts").then((file) => file.HostLink),
  () => null,
);

function Page(): JSX.Element {
  const book = matchPath("/book") ?? matchPath("/book/:serviceSlug");
  if (book) return <Book serviceSlug={book.serviceSlug} />;
  return isFramed ? <NotFound /> : <OtherPage />;
}

const Screen = (): JSX.Element => (
  <Guarded>
    <Page />
  </Guarded>
);

function SectionLink({ href, label }: { href: string; label: string }): JSX.Element {
  return (
    <Link href={href} aria-current={`${url.value.pathname}/`.startsWith(`${href}/`) ? "true" : undefined}>
      {label}
    </Link>
  );
}

function Footer(): JSX.Element | null {
  const pages = (["privacy", "legal"] as const).filter(brand);
  return pages.length > 0 ? (
    <footer class="site-footer cluster small">
      {pages.map((page) => (
        <a key={page} class="muted" href={brand(page)} target="_blank" rel="noreferrer">
          {common[page]}
        </a>
      ))}
    </footer>
  ) : null;
}

/** Following the link itself would replace the address's fragment, which may hold a manage token. */
function skipToContent(event: Event): void {
  event.preventDefault();
  document.querySelector("main")?.focus();
}

export function Shell(): JSX.Element {
  if (isFramed)
    return (
      <>
        <main class="site-main framed">
          <Screen />
        </main>
        <Footer />
        <HostLink />
      </>
    );
  // Whoever stands at a kiosk must not be led away from it.
  if (matchPath("/kiosk")) return <Screen />;
  const name = brand("name");
  // The product's mark does not stand beside a business's name.
  const logo = brand("logo") ?? (!name && "/favicon.svg");
  return (
    <>
      <header class="site-header">
        {/* biome-ignore lint/a11y/useValidAnchor: it leads to a place in the page, as a link should */}
        <a class="skip-link" href="#content" onClick={skipToContent}>
          {common.skipToContent}
        </a>
        <Link class="brand" href={brand("home") ?? "/"}>
          {logo && <img src={logo} alt="" width={brand("logo-width") ?? 28} height={28} />}
          <span lang={name ? undefined : "ja"}>{name ?? common.productJapanese}</span>
          {!name && <span class="brand-gloss">{common.product}</span>}
        </Link>
        <nav aria-label={common.navigation}>
          <SectionLink href="/book" label={common.book} />
          <SectionLink href="/manage" label={common.manage} />
          <LanguageSwitch />
        </nav>
      </header>
      <main id="content" class="site-main" tabIndex={-1}>
        <Screen />
      </main>
      <Footer />
    </>
  );
}
