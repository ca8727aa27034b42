import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readColour, USUAL_ACCENT } from "../../../domain/branding/accent.ts";
import type { BrandingView } from "../../../domain/branding/routes.ts";
import type { Branding } from "../../../domain/catalog/settings.ts";
import { api } from "../../api/client.ts";
import { type FieldProps, TextArea, TextField } from "../../ui/fields.tsx";
import { SettingsForm } from "../editing/SettingsForm.tsx";
import type { Description } from "../editing/TheirChanges.tsx";
import { Translations } from "../editing/Translations.tsx";
import { useDraft } from "../editing/useDraft.ts";
import { describeWords } from "../front-page/describe-words.ts";
import { LogoEditor } from "./LogoEditor.tsx";
import { Preview } from "./Preview.tsx";
import { settings as text } from "./strings.ts";
import { wear } from "./wear.ts";

type Saved = BrandingView["branding"];

const FIELDS = ["name", "accent", "consentText", "contact"] as const;

const TRANSLATED = ["consentText", "contact"] as const;

const describe = (saved: Saved): Description => ({
  ...Object.fromEntries(FIELDS.map((name) => [text.labels[name], saved[name] ?? ""])),
  ...describeWords(saved, { consentText: text.labels.consentText, contact: text.labels.contact }),
});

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
  const edit = useDraft(saved.branding, (branding): Branding => branding);
  const { draft } = edit;
  const [logo, setLogo] = useState(saved.logo);

  const bind = (name: (typeof FIELDS)[number]): FieldProps<string> => ({
    name,
    label: text.labels[name],
    hint: text.hints[name],
    value: draft[name] ?? "",
    onChange: (value) => edit.change({ [name]: value || null }),
  });

  return (
    <div class="setup-columns">
      <SettingsForm
        edit={edit}
        read={() => api("GET /api/admin/branding")}
        write={(version) =>
          api("PUT /api/admin/branding", { body: { ...draft, translations: draft.translations ?? {}, version } })
        }
        pick={({ branding }) => branding}
        describe={describe}
        onAdopted={wear}
        wording={text}
      >
        <TextField {...bind("name")} autocomplete="organization" />
        <AccentField {...bind("accent")} />
        <TextArea {...bind("consentText")} />
        <TextField {...bind("contact")} autocomplete="off" />
        <Translations
          name="translations"
          texts={TRANSLATED.map((key) => ({
            key,
            label: text.labels[key],
            original: draft[key] ?? "",
            isLong: key === "consentText",
          }))}
          value={draft.translations}
          onChange={(translations) => edit.change({ translations })}
        />
      </SettingsForm>
      <div class="stack">
        <Preview branding={draft} logoUrl={logo.url} />
        <LogoEditor logo={logo} onChange={setLogo} />
      </div>
    </div>
  );
}
