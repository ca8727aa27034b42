import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { api, type Result } from "../../api/client.ts";
import { businessName } from "../../staff/Brand.tsx";
import { Checkbox } from "../../ui/choices.tsx";
import { type FieldProps, TextArea, TextField, useField } from "../../ui/fields.tsx";
import { Link } from "../../ui/router.tsx";
import { Notice } from "../../ui/states.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import { SettingsForm } from "../editing/SettingsForm.tsx";
import { Translations } from "../editing/Translations.tsx";
import { useDraft } from "../editing/useDraft.ts";
import { partOf } from "../editing/useSave.tsx";
import { describe, draftOf, isBlank, type Saved } from "./draft.ts";
import { loadSaved } from "./load.ts";
import { PeopleFields } from "./PeopleFields.tsx";
import { PictureField } from "./PictureField.tsx";
import { PlaceFields } from "./PlaceFields.tsx";
import { text } from "./strings.ts";

const WORDS = ["title", "tagline", "about"] as const;

function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="front-page-section">
      <h2>{title}</h2>
      <div class="stack">{children}</div>
    </section>
  );
}

function FocusField(props: FieldProps<number>): JSX.Element {
  const { control, caption, notes } = useField(props);
  return (
    <div class="field">
      <label for={control.id}>{caption}</label>
      {notes}
      <input
        {...control}
        type="range"
        step={5}
        value={props.value}
        onInput={(event) => props.onChange(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

export function FrontPageEditor({
  saved,
  onAdopted,
}: {
  saved: Saved;
  onAdopted: (saved: Saved) => void;
}): JSX.Element {
  const edit = useDraft(saved, draftOf);
  const { draft, change } = edit;
  const uploads = useRef(new Set<string>()).current;

  const named = (name: keyof typeof text.hints) => ({ name, label: text.labels[name], hint: text.hints[name] });
  const bind = (name: (typeof WORDS)[number] | "privacyUrl" | "legalUrl"): FieldProps<string> => ({
    ...named(name),
    value: draft[name] ?? "",
    onChange: (typed) => change({ [name]: typed || null }),
  });

  const check = (): Problem[] => [
    ...[...uploads].slice(0, 1).map(() => ({ message: text.picture.wait })),
    ...(isBlank(draft.location) || draft.location.address.trim()
      ? []
      : [{ field: "location/address", message: text.needsAddress }]),
  ];

  async function write(version: number): Promise<Result<Saved>> {
    // Someone who was removed meanwhile is left out, or nothing that was typed could be saved.
    const latest = await loadSaved();
    if (!latest.ok) return latest;
    const { staff } = latest.data;
    const people = draft.people.filter((profile) => staff.some(({ slug }) => slug === profile.staff));
    if (people.length < draft.people.length) change({ people });
    const body = { ...draft, people, location: isBlank(draft.location) ? null : draft.location, version };
    return partOf(api("PUT /api/admin/front-page", { body }), ({ frontPage }) => ({ ...frontPage, staff }));
  }

  return (
    <div class="front-page-editor stack">
      {!businessName.value && !edit.base.title && (
        <Notice>
          {text.needsName} <Link href="/admin/settings">{text.giveName}</Link>
        </Notice>
      )}
      <SettingsForm
        {...{ edit, write, check, describe, onAdopted }}
        read={loadSaved}
        pick={(answer) => answer}
        wording={text}
      >
        <Section title={text.sections.picture}>
          <PictureField
            {...named("picture")}
            shape="band"
            focus={draft.pictureFocus}
            uploads={uploads}
            saved={edit.base.picture}
            value={draft.picture}
            onChange={(picture) => change({ picture })}
          />
          {draft.picture && (
            <FocusField
              {...named("pictureFocus")}
              value={draft.pictureFocus}
              onChange={(pictureFocus) => change({ pictureFocus })}
            />
          )}
        </Section>
        <Section title={text.sections.words}>
          <TextField {...bind("title")} placeholder={businessName.value ?? undefined} autocomplete="off" />
          <TextField {...bind("tagline")} autocomplete="off" />
          <TextArea {...bind("about")} rows={5} />
          <Translations
            name="translations"
            texts={WORDS.map((key) => ({
              key,
              label: text.labels[key],
              original: draft[key] ?? (key === "title" ? businessName.value : null) ?? "",
              isLong: key === "about",
            }))}
            value={draft.translations}
            onChange={(translations) => change({ translations })}
          />
        </Section>
        <Section title={text.sections.place}>
          <PlaceFields value={draft.location} onChange={(location) => change({ location })} />
          <TextField
            name="phone"
            label={text.labels.phone}
            type="tel"
            value={draft.phone ?? ""}
            onChange={(phone) => change({ phone: phone || null })}
          />
        </Section>
        <Section title={text.sections.people}>
          <PeopleFields edit={edit} uploads={uploads} />
        </Section>
        <Section title={text.sections.links}>
          <div>
            <Checkbox
              name="showsHours"
              label={text.labels.showsHours}
              value={draft.showsHours}
              onChange={(showsHours) => change({ showsHours })}
            />
            <Link class="small" href="/admin/business">
              {text.changeHours}
            </Link>
          </div>
          <TextField {...bind("privacyUrl")} type="url" autocomplete="off" />
          <TextField {...bind("legalUrl")} type="url" autocomplete="off" />
        </Section>
      </SettingsForm>
    </div>
  );
}
