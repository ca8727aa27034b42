import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { MailEditor } from "./MailEditor.tsx";
import { Messages } from "./Messages.tsx";
import { Provider } from "./Provider.tsx";
import { mailText as text } from "./strings.ts";
import "./MailPage.css";

export default function MailPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/mail", { signal }), []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.mail} intro={text.intro} />
      <Loaded load={load}>
        {({ provider, settings, words, isLogoMailable }) => (
          <>
            {!provider.isSending && <Provider {...provider} />}
            <Messages saved={words} isLogoMailable={isLogoMailable} />
            <div class="setup-columns mail-columns">
              <MailEditor saved={settings} />
              {provider.isSending && <Provider {...provider} />}
            </div>
          </>
        )}
      </Loaded>
    </div>
  );
}
