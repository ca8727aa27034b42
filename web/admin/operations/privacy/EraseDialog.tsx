import type { JSX } from "preact";
import { api, type Body } from "../../../api/client.ts";
import { forgetChanges } from "../../../staff/changes.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { lastListAddress } from "../../booking/search/place.ts";
import { CUSTOMERS_PATH, lastCustomersAddress } from "../../desk/customer/address.ts";
import { privacy } from "./strings.ts";

/** Someone by their address or as a customer, and what to call them. */
export interface Subject {
  body: Body<"POST /api/admin/erasures">;
  name: string;
}

interface Props {
  subject: Subject;
  /** How many of their bookings are still to come. */
  upcoming: number;
  /** How many other customers are merged with them. */
  merged: number;
  onErased: () => void;
  onClose: () => void;
}

export function EraseDialog({ subject: { body, name }, upcoming, merged, onErased, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    // What this tab keeps goes first, since an erasure whose answer is lost has happened too.
    forgetChanges();
    lastListAddress.value = "/admin/bookings";
    lastCustomersAddress.value = CUSTOMERS_PATH;
    const result = await api("POST /api/admin/erasures", { body });
    if (result.ok) onErased();
    return result;
  });
  return (
    <ConfirmDialog
      danger
      title={privacy.eraseTitle(name)}
      confirmLabel={privacy.eraseConfirm}
      {...{ submission, onClose }}
    >
      <p>{privacy.eraseText}</p>
      <p class="muted">{privacy.eraseKeeps}</p>
      {merged > 0 && <Notice tone="warn">{privacy.eraseMerged(merged)}</Notice>}
      {upcoming > 0 && <Notice tone="warn">{privacy.eraseUpcoming(upcoming)}</Notice>}
    </ConfirmDialog>
  );
}
