import type { JSX } from "preact";
import { catalog as text } from "../../strings/admin-catalog.ts";
import { Link } from "../../ui/router.tsx";

export function EditLink({ href, name }: { href: string; name: string }): JSX.Element {
  return (
    <Link class="button" href={href} aria-label={text.editNamed(name)}>
      {text.edit}
    </Link>
  );
}
