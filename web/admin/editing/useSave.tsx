import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { api, type Body, type Failure, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { Button } from "../../ui/Button.tsx";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { type Problem, problemsOf, type Submission, useSubmit } from "../../ui/useSubmit.ts";
import { MisfitList, type Misfits } from "../misfits/MisfitList.tsx";
import { misfitText } from "../misfits/strings.ts";
import { catalog as text } from "./strings.ts";
import { type Description, TheirChanges } from "./TheirChanges.tsx";

/** What it takes to tell two people's edits apart. */
interface Editing<Saved> {
  /** What the form started from. */
  base: Saved;
  /** Undefined data: it was removed. */
  fetchLatest: () => Promise<Result<Saved | undefined>>;
  describe: (saved: Saved) => Description;
  /** Puts their version in the form, and makes it the base. */
  onTakeTheirs: (theirs: Saved) => void;
}

/** For `fetchLatest`: one part of a route's answer. */
export async function partOf<Data, Part>(
  asking: Promise<Result<Data>>,
  pick: (data: Data) => Part,
): Promise<Result<Part>> {
  const result = await asking;
  return result.ok ? success(pick(result.data)) : result;
}

interface Steps<Saved, Answer> {
  /** The form's own findings; with any, nothing is sent. */
  check?: () => Problem[];
  /** Left out where no booking can stop fitting. */
  change?: () => Body<"POST /api/admin/misfits/preview">;
  /** `version` is 0 for something new. */
  write: (version: number) => Promise<Result<Answer>>;
  onSaved: (answer: Answer) => void;
  /** Left out for something new. */
  editing?: Editing<Saved>;
}

export interface Saving {
  /** For the editor's `Form`. */
  submission: Submission;
  /** The open question, if any. Render it outside the `Form`. */
  dialog: JSX.Element | null;
}

type Question<Saved> = { misfits: Misfits } | { theirs: Saved };

/** The preview nests what the write has at the top; a new item's only conflict is that its short name is taken. */
const fieldProblemsOf = (failure: Failure): Problem[] =>
  problemsOf(failure).map(({ field, message }) => ({
    field: field?.replace(/^(service|resource|blackout)\/(settings\/)?/, "").replace(/^version$/, "slug"),
    message,
  }));

/** Saves a change to the catalog, but asks first if bookings would no longer fit or someone else has saved since. */
export function useSave<Answer, Saved extends { version: number } = never>(steps: Steps<Saved, Answer>): Saving {
  const { editing } = steps;
  const [question, setQuestion] = useState<Question<Saved>>();
  const isAnswering = useRef(false);

  async function write(version: number): Promise<Problem[]> {
    const result = await steps.write(version);
    setQuestion(undefined);
    if (result.ok) steps.onSaved(result.data);
    else if (result.code !== "edit_conflict" || !editing) return fieldProblemsOf(result);
    else {
      const latest = await editing.fetchLatest();
      if (!latest.ok) return problemsOf(latest);
      if (!latest.data) return [{ message: text.conflict.removed }];
      setQuestion({ theirs: latest.data });
    }
    return [];
  }

  const submission = useSubmit(async () => {
    const version = editing?.base.version ?? 0;
    if (question && isAnswering.current) return write("theirs" in question ? question.theirs.version : version);
    const problems = steps.check?.() ?? [];
    if (problems.length > 0) return problems;
    if (!steps.change) return write(version);
    const preview = await api("POST /api/admin/misfits/preview", { body: steps.change() });
    if (!preview.ok) return fieldProblemsOf(preview);
    if (preview.data.misfits.length === 0) return write(version);
    setQuestion({ misfits: preview.data });
    return [];
  });

  // An answer runs as the form's own submission, so that its problems land beside the fields.
  const answer = useSubmit(async () => {
    isAnswering.current = true;
    await submission.submit();
    isAnswering.current = false;
  });

  // A dialog reports its closing late, when the next question may be open already.
  const close = (): void => setQuestion((open) => (open === question ? undefined : open));
  return { submission, dialog: question ? <Ask {...{ question, editing, answer, close }} /> : null };
}

interface AskProps<Saved> {
  question: Question<Saved>;
  editing: Editing<Saved> | undefined;
  answer: Submission;
  close: () => void;
}

function Ask<Saved>({ question, editing, answer, close }: AskProps<Saved>): JSX.Element | null {
  const dialog = { submission: answer, onClose: close, dismissLabel: text.keepEditing };
  if ("misfits" in question) {
    const title = misfitText.title(question.misfits.misfits.length);
    return (
      <ConfirmDialog {...dialog} key="misfits" title={title} confirmLabel={misfitText.save}>
        <p>{misfitText.text}</p>
        <MisfitList {...question.misfits} />
      </ConfirmDialog>
    );
  }
  if (!editing) return null;
  const takeTheirs = (): void => {
    close();
    editing.onTakeTheirs(question.theirs);
  };
  return (
    <ConfirmDialog {...dialog} key="theirs" title={text.conflict.title} confirmLabel={text.conflict.overwrite} danger>
      {/* Reading starts here, and a second Enter does not land on a button that discards work. */}
      <p tabIndex={-1}>{text.conflict.text}</p>
      <TheirChanges before={editing.describe(editing.base)} after={editing.describe(question.theirs)} />
      <Button onClick={takeTheirs}>{text.conflict.takeTheirs}</Button>
    </ConfirmDialog>
  );
}
