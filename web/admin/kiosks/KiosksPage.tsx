import type { JSX } from "preact";
import type { KioskView } from "../../../domain/kiosks/routes.ts";
import { api } from "../../api/client.ts";
import { formatInstant, localZone } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { useLoad } from "../../ui/useLoad.ts";
import { KeysPage } from "../parts/KeysPage.tsx";
import { AddDialog, RevokeDialog } from "./dialogs.tsx";
import { kiosks as text } from "./strings.ts";

const describe = ({ createdAt }: KioskView): JSX.Element => (
  <p class="muted small">{text.added(formatInstant(createdAt, localZone, { dateStyle: "medium" }))}</p>
);

export default function KiosksPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/kiosks", { signal }), []);
  return (
    <KeysPage
      title={admin.pages.kiosks}
      intro={text.intro}
      words={text}
      load={load}
      keysOf={({ kiosks }) => kiosks}
      describe={describe}
      adding={(task) => <AddDialog {...task} />}
      revoking={(kiosk, task) => <RevokeDialog kiosk={kiosk} {...task} />}
    />
  );
}
