import type { JSX } from "preact";
import { formatReference } from "../../../../domain/core/reference.ts";
import { Link } from "../../../ui/router.tsx";
import { bookingAddress } from "../../desk/address.ts";

export function ReferenceLink({ reference }: { reference: string }): JSX.Element {
  return (
    <Link href={bookingAddress(reference)}>
      <code>{formatReference(reference)}</code>
    </Link>
  );
}
