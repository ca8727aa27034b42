import type { JSX } from "preact";
import { formatReference } from "../../../../domain/booking/reference.ts";
import { Link } from "../../../ui/router.tsx";

export function ReferenceLink({ reference }: { reference: string }): JSX.Element {
  return (
    <Link href={`/admin/bookings/${encodeURIComponent(reference)}`}>
      <code>{formatReference(reference)}</code>
    </Link>
  );
}
