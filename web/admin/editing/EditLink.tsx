import type { JSX } from "preact";
import { Link } from "../../ui/router.tsx";
import { catalog as text } from "./strings.ts";

export function EditLink({ href, name }: { href: string; name: string }): JSX.Element {
  return (
    <Link class="button" href={href} aria-label={text.editNamed(name)}>
      {text.edit}
    </Link>
  );
}
