import type { JSX } from "preact";
import { api } from "../../../../api/client.ts";
import { success } from "../../../../api/result.ts";
import { LinkDialog } from "../../../desk/record/LinkDialog.tsx";
import { desk } from "../../../desk/strings.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { Action, ActionProps } from "../../parts/task.ts";

function BookingLinkDialog({ record: { booking }, onClose }: ActionProps): JSX.Element {
  const params = { reference: booking.reference };
  return (
    <LinkDialog
      remark={booking.series ? desk.link.replacesSeries : undefined}
      send={async (replace) => {
        const result = await api("POST /api/admin/bookings/:reference/link", { params, body: { replace } });
        return result.ok
          ? success({ manageUrl: result.data.manageUrl, email: result.data.booking.email, isReplaced: replace })
          : result;
      }}
      onClose={onClose}
    >
      <Subject booking={booking} />
    </LinkDialog>
  );
}

export const LINK: Action = { words: desk.link, isOffered: ({ name }) => name !== null, Dialog: BookingLinkDialog };
