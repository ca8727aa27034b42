import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Body, Result } from "../../api/client.ts";
import { Form } from "../../ui/Form.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import type { News } from "../parts/Done.tsx";
import { Done } from "../parts/Done.tsx";
import { SubmitButton } from "../parts/SubmitButton.tsx";
import type { Description } from "./TheirChanges.tsx";
import type { Edit } from "./useDraft.ts";
import { partOf, useSave } from "./useSave.tsx";
import "./editor.css";

interface Props<Saved, Answer> {
  edit: Pick<Edit<Saved, never>, "base" | "hasChanges" | "restart">;
  read: () => Promise<Result<Answer>>;
  write: (version: number) => Promise<Result<Answer>>;
  /** Finds the settings in the answer to either. */
  pick: (answer: Answer) => Saved;
  describe: (saved: Saved) => Description;
  check?: () => Problem[];
  /** For the preview; left out where no booking can stop fitting. */
  change?: () => Body<"POST /api/admin/misfits/preview">;
  /** Told of each newer version, whether saved here or taken from a colleague. */
  onAdopted?: (saved: Saved) => void;
  wording: Record<"save" | "saved", string>;
  children: ComponentChildren;
}

/** A card of settings that exist once, and are saved in place. */
export function SettingsForm<Saved extends { version: number }, Answer>(props: Props<Saved, Answer>): JSX.Element {
  const { edit, read, write, pick, describe, check, change, wording } = props;
  const [news, setNews] = useState<News>();
  if (news && edit.hasChanges) setNews(undefined);

  function adopt(saved: Saved): void {
    edit.restart(saved);
    props.onAdopted?.(saved);
  }

  const { submission, dialog } = useSave({
    check,
    change,
    write,
    onSaved(answer) {
      adopt(pick(answer));
      setNews({ text: wording.saved });
    },
    editing: { base: edit.base, fetchLatest: () => partOf(read(), pick), describe, onTakeTheirs: adopt },
  });

  return (
    <>
      <Form submission={submission} class="card stack editor">
        {props.children}
        <SubmitButton submission={submission} label={wording.save} />
        <Done news={news} />
      </Form>
      {dialog}
    </>
  );
}
