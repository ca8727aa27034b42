import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readOrigin } from "../../../domain/embedding/origin.ts";
import { type Answer, api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { mayActAs } from "../../staff/session.ts";
import { share } from "../../strings/admin-share.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextArea } from "../../ui/fields.tsx";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import { Done, type News } from "../resources/Done.tsx";

const text = share.origins;

type Saved = Answer<"GET /api/admin/embedding">["embedding"];

interface Props {
  saved: Saved;
  onChange: () => void;
}

const linesOf = ({ origins }: Saved): string => origins.join("\n");

async function fetchLatest(): Promise<Result<Saved>> {
  const result = await api("GET /api/admin/embedding");
  return result.ok ? success(result.data.embedding) : result;
}

function Editor({ saved, onChange }: Props): JSX.Element {
  const [base, setBase] = useState(saved);
  const [typed, setTyped] = useState(linesOf(base));
  const [news, setNews] = useState<News>();
  const origins = typed.split("\n").flatMap((line) => line.trim() || []);
  useLeaveWarning(typed !== linesOf(base));

  function adopt(latest: Saved): void {
    setBase(latest);
    setTyped(linesOf(latest));
    onChange();
  }

  const { submission, dialog } = useSave({
    check: () =>
      origins.filter((line) => !readOrigin(line)).map((line) => ({ field: "origins", message: text.bad(line) })),
    change: () => ({}),
    write: (version) => api("PUT /api/admin/embedding", { body: { origins, version } }),
    onSaved: ({ embedding }) => {
      adopt(embedding);
      setNews({ text: text.saved });
    },
    editing: {
      base,
      fetchLatest,
      describe: (each) => ({ [text.title]: each.origins.join(", ") }),
      onTakeTheirs: adopt,
    },
  });

  function change(value: string): void {
    setTyped(value);
    setNews(undefined);
  }

  return (
    <>
      <Form submission={submission} class="stack">
        <TextArea name="origins" label={text.label} hint={text.hint} value={typed} onChange={change} />
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
        <Done news={news} />
      </Form>
      {dialog}
    </>
  );
}

export function AllowedSites(props: Props): JSX.Element {
  return (
    <section class="card stack">
      <h2>{text.title}</h2>
      {mayActAs("manager") ? (
        <Editor {...props} />
      ) : (
        <>
          {props.saved.origins.map((origin) => (
            <code key={origin}>{origin}</code>
          ))}
          <p class="muted">{text.askManager}</p>
        </>
      )}
    </section>
  );
}
