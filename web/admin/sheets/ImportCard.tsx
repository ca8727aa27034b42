import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { SHEET_LIMITS } from "../../../domain/sheets/limits.ts";
import { useField } from "../../ui/fields.tsx";
import { ImportRun } from "./ImportRun.tsx";
import { sheets } from "./strings.ts";

type Chosen = { key?: string; bytes?: ArrayBuffer; error?: string };

/** Read once, so that every change of the mapping reads the same bytes even if the file is saved meanwhile. */
async function chosenOf(file: File | undefined): Promise<Chosen> {
  if (!file) return {};
  if (file.size > SHEET_LIMITS.bytes) return { error: sheets.tooLarge(SHEET_LIMITS.megabytes) };
  return file.arrayBuffer().then(
    (bytes) => ({ key: crypto.randomUUID(), bytes }),
    () => ({ error: sheets.unreadable }),
  );
}

export function ImportCard(): JSX.Element {
  const [{ key, bytes, error }, setChosen] = useState<Chosen>({});
  const hint = sheets.fileHint(SHEET_LIMITS.megabytes);
  const { control, caption, notes } = useField({ name: "file", label: sheets.file, hint, error, onChange: () => {} });
  return (
    <section class="card stack" aria-labelledby="import-title">
      <h2 id="import-title">{sheets.importTitle}</h2>
      <p class="narrow">{sheets.importIntro}</p>
      <div class="field">
        <label for={control.id}>{caption}</label>
        {notes}
        <input
          {...control}
          class="sheet-file"
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ics,text/csv,text/calendar"
          // Or choosing the same file again, once it is mended, would not count as a change.
          onClick={(event) => {
            event.currentTarget.value = "";
          }}
          onChange={(event) => chosenOf(event.currentTarget.files?.[0]).then(setChosen)}
        />
      </div>
      {bytes && <ImportRun key={key} bytes={bytes} />}
    </section>
  );
}
