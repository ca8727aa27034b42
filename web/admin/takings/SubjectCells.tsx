import type { JSX } from "preact";
import type { Subject } from "../../../domain/takings/routes.ts";
import { admin } from "../../staff/strings.ts";
import { Link } from "../../ui/router.tsx";
import { bookingAddress } from "../desk/address.ts";
import { takings as text } from "./strings.ts";

/** Whose money it is, with the way to their record, and what it is for. */
export function SubjectCells({
  reference,
  invoice,
  name,
  title,
  staffName,
  bookingHref = bookingAddress(reference),
}: Subject & { bookingHref?: string }): JSX.Element {
  const href = invoice === null ? bookingHref : `/admin/subscriptions/${reference}`;
  return (
    <>
      <th scope="row" class="sheet-who">
        <Link href={href}>{name ?? admin.nameless}</Link>
      </th>
      <td class="sheet-what">
        {invoice === null ? title : text.invoice(title, invoice)}
        {staffName && <span class="muted"> · {staffName}</span>}
      </td>
    </>
  );
}
