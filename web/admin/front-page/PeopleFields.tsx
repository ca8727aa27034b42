import type { JSX } from "preact";
import type { Profile } from "../../../domain/catalog/settings.ts";
import { Button } from "../../ui/Button.tsx";
import { Checkbox } from "../../ui/choices.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Link } from "../../ui/router.tsx";
import { Translations } from "../editing/Translations.tsx";
import type { Edit } from "../editing/useDraft.ts";
import { type Draft, nameOf, type Saved } from "./draft.ts";
import { PictureField } from "./PictureField.tsx";
import { text } from "./strings.ts";

const words = text.people;

export function PeopleFields({ edit, uploads }: { edit: Edit<Saved, Draft>; uploads: Set<string> }): JSX.Element {
  const { people } = edit.draft;
  if (people.length === 0) {
    return (
      <p class="muted">
        {words.none} <Link href="/admin/resources">{words.add}</Link>
      </p>
    );
  }
  return (
    <>
      <p class="muted small">{words.hint}</p>
      {people.map((profile, index) => {
        const name = nameOf(edit.base, profile.staff);
        const path = `people/${index}`;
        const change = (part: Partial<Profile>): void =>
          edit.change({ people: people.with(index, { ...profile, ...part }) });
        const moveUp = (): void => edit.change({ people: people.toSpliced(index, 1).toSpliced(index - 1, 0, profile) });
        return (
          <fieldset key={profile.staff} class="editor-row">
            <legend class="profile-name">{name}</legend>
            {people.length > 1 && (
              <Button variant="quiet" busy={index === 0} aria-label={words.moveUp(name)} onClick={moveUp}>
                {words.up}
              </Button>
            )}
            <div class="stack">
              <PictureField
                name={`${path}/photo`}
                label={words.photo(name)}
                shape="portrait"
                uploads={uploads}
                saved={edit.base.people.find(({ staff }) => staff === profile.staff)?.photo}
                value={profile.photo}
                onChange={(photo) => change({ photo })}
              />
              <TextField
                name={`${path}/line`}
                label={words.line(name)}
                autocomplete="off"
                value={profile.line ?? ""}
                onChange={(line) => change({ line: line || null })}
              />
              <Translations
                name={`${path}/translations`}
                texts={[{ key: "line", label: words.line(name), original: profile.line ?? "" }]}
                value={profile.translations}
                onChange={(translations) => change({ translations })}
              />
              <Checkbox
                name={`${path}/isHidden`}
                label={words.isShown(name)}
                value={!profile.isHidden}
                onChange={(isShown) => change({ isHidden: !isShown })}
              />
            </div>
          </fieldset>
        );
      })}
    </>
  );
}
