import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { BrandingEditor } from "./BrandingEditor.tsx";
import { settings as text } from "./strings.ts";
import "./SettingsPage.css";

export default function SettingsPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/branding", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.settings} intro={text.intro} />
      <Loaded load={load}>{(saved) => <BrandingEditor saved={saved} />}</Loaded>
    </div>
  );
}
