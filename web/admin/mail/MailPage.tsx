import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { mailText as text } from "../../strings/admin-mail.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { MailEditor } from "./MailEditor.tsx";
import { Preview } from "./Preview.tsx";
import { Provider } from "./Provider.tsx";
import "../resources/setup.css";

export default function MailPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/mail", { signal }), []);
  return (
    <div class="stack">
      <div>
        <PageTitle title={admin.pages.mail} />
        <p class="muted">{text.intro}</p>
      </div>
      <Loaded load={load}>
        {({ provider, settings }) => (
          <div class="setup-columns">
            <div class="stack">
              <Provider {...provider} />
              <MailEditor saved={settings} />
            </div>
            <Preview />
          </div>
        )}
      </Loaded>
    </div>
  );
}
