import type { JSX } from "preact";
import { readOrigin } from "../../../domain/embedding/origin.ts";
import { type Answer, api } from "../../api/client.ts";
import { mayActAs } from "../../staff/session.ts";
import { TextArea } from "../../ui/fields.tsx";
import { SettingsForm } from "../editing/SettingsForm.tsx";
import { useDraft } from "../editing/useDraft.ts";
import { share } from "./strings.ts";

const text = share.origins;

type Saved = Answer<"GET /api/admin/embedding">["embedding"];

interface Props {
  saved: Saved;
  onChange: () => void;
}

function Editor({ saved, onChange }: Props): JSX.Element {
  const edit = useDraft(saved, ({ origins }) => ({ lines: origins.join("\n") }));
  const origins = edit.draft.lines.split("\n").flatMap((line) => line.trim() || []);
  const unread = origins.filter((line) => !readOrigin(line));
  return (
    <SettingsForm
      edit={edit}
      read={() => api("GET /api/admin/embedding")}
      write={(version) => api("PUT /api/admin/embedding", { body: { origins, version } })}
      pick={({ embedding }) => embedding}
      describe={(each) => ({ [text.title]: each.origins.join(", ") })}
      check={() => unread.map((line) => ({ field: "origins", message: text.bad(line) }))}
      onAdopted={onChange}
      wording={text}
    >
      <h2>{text.title}</h2>
      <TextArea
        name="origins"
        label={text.label}
        hint={text.hint}
        value={edit.draft.lines}
        onChange={(lines) => edit.change({ lines })}
      />
    </SettingsForm>
  );
}

export function AllowedSites(props: Props): JSX.Element {
  if (mayActAs("manager")) return <Editor {...props} />;
  return (
    <section class="card stack">
      <h2>{text.title}</h2>
      {props.saved.origins.map((origin) => (
        <code key={origin}>{origin}</code>
      ))}
      <p class="muted">{text.askManager}</p>
    </section>
  );
}
