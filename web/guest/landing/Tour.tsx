import type { ComponentChildren, JSX } from "preact";
import { Icon } from "../../ui/Icon.tsx";
import { ForStaff } from "./ForStaff.tsx";
import { Hero } from "./Hero.tsx";
import { landing } from "./strings.ts";
import "./Tour.css";

/** Each entry is a name and a sentence about it. */
type Entries = string[][];

function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="landing-section">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Columns({ title, entries, isSequence }: { title: string; entries: Entries; isSequence?: true }): JSX.Element {
  const List = isSequence ? "ol" : "ul";
  return (
    <Section title={title}>
      <List class={isSequence ? "landing-columns landing-steps" : "landing-columns"}>
        {entries.map(([name, text]) => (
          <li key={name}>
            <h3>{name}</h3>
            <p class="muted">{text}</p>
          </li>
        ))}
      </List>
    </Section>
  );
}

function Verification(): JSX.Element {
  const { title, tested, dryRun, shown, notShown } = landing.verification;
  const rows = (entries: Entries, isTested: boolean): JSX.Element[] =>
    entries.map(([name, text]) => (
      <li key={name}>
        <h3>{name}</h3>
        <p class="muted">{text}</p>
        <p class={`landing-verdict small ${isTested ? "good" : "warn"}`}>
          <Icon name={isTested ? "check" : "dash"} />
          {isTested ? tested : dryRun}
        </p>
      </li>
    ));
  return (
    <Section title={title}>
      <ul class="landing-checks">
        {rows(shown, true)}
        {rows(notShown, false)}
      </ul>
    </Section>
  );
}

export function Tour(): JSX.Element {
  return (
    <div class="landing">
      <Hero />
      <Section title={landing.spell.title}>
        <p class="landing-statement">{landing.spell.text}</p>
      </Section>
      <Columns {...landing.abilities} />
      <Columns {...landing.benefits} />
      <Columns {...landing.structure} isSequence />
      <Columns {...landing.familiars} />
      <Columns {...landing.grimoires} />
      <Columns {...landing.conditions} />
      <Verification />
      <ForStaff />
    </div>
  );
}
