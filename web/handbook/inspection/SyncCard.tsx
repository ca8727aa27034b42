import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ContentStatus, SyncReport } from "../../../domain/handbook/schemas.ts";
import { UPDATE_TYPES } from "../../../domain/handbook/vocabulary.ts";
import { api } from "../../api/client.ts";
import { formatDateTime, localZone } from "../../language/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { handbook } from "../strings.ts";
import { inspection } from "./strings.ts";

const text = inspection.sync;

interface FindingsProps {
  tone: "warn" | "danger";
  title: string;
  findings: ContentStatus["problems"];
}

function Findings({ tone, title, findings }: FindingsProps): JSX.Element | null {
  if (findings.length === 0) return null;
  return (
    <Notice tone={tone}>
      <strong>{title}</strong>
      {findings.map(({ path, line, detail }) => (
        <p key={`${path} ${line} ${detail}`}>
          <code>{`${path}:${line}`}</code> {detail}
        </p>
      ))}
    </Notice>
  );
}

function Report({ report }: { report: SyncReport }): JSX.Element {
  const done = UPDATE_TYPES.filter((type) => report[type].length > 0);
  return (
    <Notice tone="good">
      <strong>{done.length > 0 ? text.done : text.unchanged}</strong>
      {done.map((type) => (
        <p key={type}>{handbook.labelled(handbook.updateTypes[type]) + report[type].join(", ")}</p>
      ))}
    </Notice>
  );
}

export function SyncCard({ onSynced }: { onSynced: () => void }): JSX.Element {
  const status = useLoad((signal) => api("GET /api/admin/manual-sources", { signal }), []);
  const [report, setReport] = useState<SyncReport>();
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/sync-content");
    await status.refresh();
    setReport(result.ok ? result.data : undefined);
    if (result.ok) onSynced();
    // The status has just listed the broken files.
    return !result.ok && result.reason === "file_broken" ? [{ message: text.refused }] : result;
  });
  return (
    <section class="card stack">
      <h2>{text.title}</h2>
      <p class="muted">{text.intro}</p>
      <Loaded load={status}>
        {({ syncedAt, isPending, problems, warnings }) => (
          <Form submission={submission} class="stack">
            {report && <Report report={report} />}
            {isPending && <Notice>{text.pending}</Notice>}
            <Findings tone="danger" title={text.problems} findings={problems} />
            <Findings tone="warn" title={text.warnings} findings={warnings} />
            <div class="cluster">
              <Button type="submit" variant="primary" busy={submission.busy}>
                {text.action}
              </Button>
              <p class="muted small">{syncedAt ? text.last(formatDateTime(syncedAt, localZone)) : text.never}</p>
            </div>
          </Form>
        )}
      </Loaded>
    </section>
  );
}
