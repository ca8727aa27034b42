import type { JSX } from "preact";
import { Form } from "../ui/Form.tsx";
import { useSubmit } from "../ui/useSubmit.ts";
import { LanguageSwitch } from "./LanguageSwitch.tsx";
import { member, signOut } from "./session.ts";
import { admin } from "./strings.ts";

/** The foot of a menu: who is signed in, and the ways out. */
export function Account(): JSX.Element | null {
  const leaving = useSubmit(signOut);
  if (!member.value) return null;
  const { name, role } = member.value;
  return (
    <Form submission={leaving} class="account">
      <a class="menu-link" href="/book">
        {admin.guestSite}
      </a>
      <LanguageSwitch />
      <button class="menu-link" type="submit">
        {admin.signOut}
      </button>
      <p class="muted small">{[...new Set([name, admin.roles[role]])].join(" · ")}</p>
    </Form>
  );
}
