import type { ComponentProps, JSX } from "preact";
import { staffAppFor } from "../../domain/team/staff-apps.ts";
import { Link } from "../ui/router.tsx";

/** A link to any staff page. One in the other bundle is loaded afresh. */
export function StaffLink(props: Omit<ComponentProps<typeof Link>, "replace">): JSX.Element {
  const isHere = staffAppFor(new URL(props.href, location.href).pathname) === staffAppFor(location.pathname);
  return isHere ? <Link {...props} /> : <a {...props} />;
}
