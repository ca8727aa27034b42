import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Branding, BrandingView } from "../../../domain/api/branding.ts";
import { readColour, USUAL_ACCENT } from "../../../domain/branding/accent.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { settings as text } from "../../strings/admin-settings.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { type FieldProps, TextArea, TextField } from "../../ui/fields.tsx";
import type { Description } from "../catalog/TheirChanges.tsx";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import { Done, type News } from "../resources/Done.tsx";
import { LogoEditor } from "./LogoEditor.tsx";
import { Preview } from "./Preview.tsx";
import { wear } from "./wear.ts";

type Saved = BrandingView["branding"];

const FIELDS = ["name", "accent", "consentText", "contact"] as const;

const describe = (saved: Saved): Description =>
  Object.fromEntries(FIELDS.map((name) => [text.labels[name], saved[name] ?? ""]));

async function fetchLatest(): Promise<Result<Saved>> {
  const result = await api("GET /api/admin/branding");
  return result.ok ? success(result.data.branding) : result;
}

function AccentField(field: FieldProps<string>): JSX.Element {
  return (
    <div class="accent-field">
      <TextField {...field} placeholder={USUAL_ACCENT} autocomplete="off" spellcheck={false} />
      <input
        type="color"
        aria-label={text.pickColour}
        value={readColour(field.value) ?? USUAL_ACCENT}
        onInput={(event) => field.onChange(event.currentTarget.value)}
      />
    </div>
  );
}

export function BrandingEditor({ saved }: { saved: BrandingView }): JSX.Element {
  const [base, setBase] = useState(saved.branding);
  const [draft, setDraft] = useState<Branding>(base);
  const [logo, setLogo] = useState(saved.logo);
  const [news, setNews] = useState<News>();
  useLeaveWarning(FIELDS.some((name) => draft[name] !== base[name]));

  function adopt(branding: Saved): void {
    setBase(branding);
    setDraft(branding);
    wear(branding);
  }

  const { submission, dialog } = useSave({
    // No booking is affected.
    change: () => ({}),
    write: (version) => api("PUT /api/admin/branding", { body: { ...draft, version } }),
    onSaved: ({ branding }) => {
      adopt(branding);
      setNews({ text: text.saved });
    },
    editing: { base, fetchLatest, describe, onTakeTheirs: adopt },
  });

  const bind = (name: keyof Branding): FieldProps<string> => ({
    name,
    label: text.labels[name],
    hint: text.hints[name],
    value: draft[name] ?? "",
    onChange: (value) => {
      setDraft({ ...draft, [name]: value || null });
      setNews(undefined);
    },
  });

  return (
    <div class="setup-columns">
      <Form submission={submission} class="card stack-large">
        <TextField {...bind("name")} autocomplete="organization" />
        <AccentField {...bind("accent")} />
        <TextArea {...bind("consentText")} />
        <TextField {...bind("contact")} autocomplete="off" />
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
        <Done news={news} />
      </Form>
      {dialog}
      <div class="stack">
        <Preview branding={draft} logoUrl={logo.url} />
        <LogoEditor logo={logo} onChange={setLogo} />
      </div>
    </div>
  );
}
