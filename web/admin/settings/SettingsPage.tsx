import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { settings as text } from "../../strings/admin-settings.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { BrandingEditor } from "./BrandingEditor.tsx";
import "../resources/setup.css";
import "./SettingsPage.css";

export default function SettingsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/branding", { signal }), []);
  return (
    <div class="stack">
      <div>
        <PageTitle title={admin.pages.settings} />
        <p class="muted">{text.intro}</p>
      </div>
      <Loaded load={load}>{(saved) => <BrandingEditor saved={saved} />}</Loaded>
    </div>
  );
}
