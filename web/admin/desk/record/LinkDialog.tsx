import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../../../api/client.ts";
import { canMail } from "../../../staff/session.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import { Radios } from "../../../ui/choices.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { desk } from "../strings.ts";

const words = desk.link;

export interface SentLink {
  manageUrl: string;
  email: string | null;
  isReplaced: boolean;
}

interface Props {
  /** Said beside the choice to replace it. */
  remark?: string | undefined;
  send: (replace: boolean) => Promise<Result<SentLink>>;
  onClose: () => void;
  children?: ComponentChildren;
}

function Sent({ manageUrl, email, isReplaced }: SentLink): JSX.Element {
  const isMailed = canMail.value && email !== null;
  return (
    <>
      <Notice tone={isMailed ? "good" : "info"}>
        {isReplaced && <p>{words.replaced}</p>}
        <p>{isMailed ? words.mailed(email) : words.notMailed}</p>
      </Notice>
      <code class="code-box">{manageUrl}</code>
      <CopyButton text={manageUrl} label={desk.copyLink} />
    </>
  );
}

/** Resends or replaces the link of a booking or a subscription, and then shows it. */
export function LinkDialog({ remark, send, onClose, children }: Props): JSX.Element {
  const [choice, setChoice] = useState<"resend" | "replace">("resend");
  const [sent, setSent] = useState<SentLink>();
  const submission = useSubmit(async () => {
    if (sent) return void onClose();
    const result = await send(choice === "replace");
    if (result.ok) setSent(result.data);
    return result;
  });
  const question = (
    <>
      {children}
      <Radios
        name="replace"
        label={words.which}
        options={(["resend", "replace"] as const).map((value) => ({ value, label: words[value] }))}
        value={choice}
        onChange={setChoice}
      />
      <p class="muted small" role="status">
        {choice === "replace" && [words.replaceHint, remark].filter(Boolean).join(" ")}
      </p>
    </>
  );
  return (
    <ConfirmDialog
      title={words.title}
      confirmLabel={sent ? words.done : words.submit}
      dismissLabel={sent ? null : undefined}
      submission={submission}
      onClose={onClose}
    >
      {sent ? <Sent {...sent} /> : question}
    </ConfirmDialog>
  );
}
