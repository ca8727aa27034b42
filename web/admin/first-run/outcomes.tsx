// What the page shows where there is nothing, or nothing more, to ask.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { mayActAs } from "../../staff/session.ts";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { Link } from "../../ui/router.tsx";
import { Section } from "../editing/Editor.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { firstRun } from "./strings.ts";

const NEXT_STEPS = [
  { name: "services", href: "/admin/services", role: "manager" },
  { name: "resources", href: "/admin/resources", role: "manager" },
  { name: "look", href: "/admin/settings", role: "manager" },
  { name: "front", href: "/admin/front-page", role: "manager" },
  { name: "mail", href: "/admin/mail", role: "manager" },
  { name: "team", href: "/admin/team", role: "admin" },
] as const;

export function Ready({ name }: { name: string }): JSX.Element {
  const text = firstRun.ready;
  const address = `${location.origin}/book`;
  // The button that led here was at the foot of a long page, and is gone.
  useEffect(() => {
    scrollTo(0, 0);
    document.querySelector<HTMLElement>("h1")?.focus();
  }, []);
  return (
    <>
      <PageHead title={text.title(name)} />
      <div class="card stack">
        <p>{text.text}</p>
        <code class="code-box">{address}</code>
        <div class="cluster">
          <Link class="button primary" href="/admin">
            {text.diary}
          </Link>
          <a class="button" href="/book">
            {text.site}
          </a>
          <CopyButton text={address} label={text.copy} />
        </div>
      </div>
      <Section title={text.next}>
        <ul class="ruled-list">
          {NEXT_STEPS.filter(({ role }) => mayActAs(role)).map(({ name, href }) => (
            <li key={name}>
              <Link href={href}>{text[name]}</Link>
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

export function AlreadySetUp(): JSX.Element {
  const text = firstRun.taken;
  return (
    <>
      <PageHead title={text.title} intro={text.text} />
      <div class="cluster">
        <Link class="button primary" href="/admin/services">
          {text.services}
        </Link>
        <Link class="button" href="/admin/business">
          {text.business}
        </Link>
      </div>
    </>
  );
}

export function LeavingTheSample(): JSX.Element {
  const text = firstRun.sample;
  return (
    <>
      <PageHead title={text.title} intro={text.text} />
      <div class="card stack">
        <ol class="stack own-business">
          <li>{text.stop}</li>
          <li>
            {text.start}
            <code class="code-box">npm start -- --own-business</code>
            {text.installed}
            <code class="code-box">booking-spell start --own-business</code>
          </li>
          <li>{text.reload}</li>
        </ol>
        <p class="muted">{text.kept}</p>
      </div>
    </>
  );
}
