import type { JSX } from "preact";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Contact } from "../parts/Contact.tsx";
import { WaysIn } from "./Hero.tsx";
import { landing } from "./strings.ts";

/** The front page of a business that has given its name: its guests have no use for a tour of the product. */
export function Welcome({ name }: { name: string }): JSX.Element {
  return (
    <div class="card stack-large">
      <PageTitle title={landing.welcome}>{name}</PageTitle>
      <p class="landing-statement">{landing.welcomeLead}</p>
      <Contact />
      <WaysIn />
    </div>
  );
}
