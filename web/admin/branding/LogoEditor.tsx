import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { BrandingView } from "../../../domain/branding/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { Done, type News } from "../parts/Done.tsx";
import { settings } from "./strings.ts";
import { uploadLogo } from "./upload.ts";

const text = settings.logo;

type Logo = BrandingView["logo"];

export function LogoEditor({ logo, onChange }: { logo: Logo; onChange: (logo: Logo) => void }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  /** Undefined: remove the logo. */
  const wanted = useRef<File | undefined>(undefined);
  const [news, setNews] = useState<News>();

  const submission = useSubmit(async () => {
    const { version } = logo;
    const file = wanted.current;
    const result = await (file ? uploadLogo(file, version) : api("DELETE /api/admin/logo", { query: { version } }));
    if (Array.isArray(result)) return result;
    // After a conflict the colleague's logo is shown, and choosing again replaces it knowingly.
    const latest = !result.ok && result.code === "edit_conflict" ? await api("GET /api/admin/branding") : result;
    if (latest.ok) onChange(latest.data.logo);
    if (!result.ok) return [{ message: result.detail }];
    setNews({ text: file ? text.saved : text.removed });
    return [];
  });

  function put(file?: File): void {
    wanted.current = file;
    setNews(undefined);
    void submission.submit();
  }

  function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.[0]) put(input.files[0]);
    // So that the same file can be chosen again.
    input.value = "";
  }

  return (
    <Form submission={submission} class="card stack">
      <h2>{text.title}</h2>
      <p class="muted small">{text.hint}</p>
      {logo.url && <img class="present-logo" src={logo.url} alt={text.present} />}
      <input ref={picker} type="file" accept="image/*" hidden onChange={chosen} />
      <div class="cluster">
        <Button busy={submission.busy} onClick={() => picker.current?.click()}>
          {text.choose}
        </Button>
        {logo.url && (
          <Button variant="quiet" busy={submission.busy} onClick={() => put()}>
            {text.remove}
          </Button>
        )}
      </div>
      <Done news={news} />
    </Form>
  );
}
