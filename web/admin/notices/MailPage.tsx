import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { MailEditor } from "./MailEditor.tsx";
import { Preview } from "./Preview.tsx";
import { Provider } from "./Provider.tsx";
import { mailText as text } from "./strings.ts";

export default function MailPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/mail", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.mail} intro={text.intro} />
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
