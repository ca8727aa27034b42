import type { JSX } from "preact";
import type { Location } from "../../../domain/catalog/location.ts";
import { type FieldProps, TextArea, TextField } from "../../ui/fields.tsx";
import { Translations } from "../editing/Translations.tsx";
import { text } from "./strings.ts";

export function PlaceFields({ value, onChange }: Pick<FieldProps<Location>, "value" | "onChange">): JSX.Element {
  const bind = (key: "address" | "arrivalNotes" | "mapUrl"): FieldProps<string> => ({
    name: `location/${key}`,
    label: text.labels[key],
    hint: text.hints[key],
    value: value[key] ?? "",
    onChange: (typed) => onChange({ ...value, [key]: typed || (key === "address" ? "" : undefined) }),
  });
  return (
    <>
      <TextArea {...bind("address")} rows={2} />
      <TextArea {...bind("arrivalNotes")} />
      <Translations
        name="location/translations"
        texts={(["address", "arrivalNotes"] as const).map((key) => ({
          key,
          label: text.labels[key],
          original: value[key] ?? "",
          isLong: true,
        }))}
        value={value.translations}
        onChange={(translations) => onChange({ ...value, translations })}
      />
      <TextField {...bind("mapUrl")} type="url" autocomplete="off" />
    </>
  );
}
