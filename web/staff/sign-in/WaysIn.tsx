import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { LINK_MINUTES } from "../../../domain/accounts/rules.ts";
import { api } from "../../api/client.ts";
import { locale } from "../../language/locale.ts";
import { Button } from "../../ui/Button.tsx";
import { EmailField } from "../../ui/EmailField.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Loading, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { farewell, resume, signIn } from "../session.ts";
import { admin } from "../strings.ts";

const text = admin.signIn;

function KeyForm(): JSX.Element {
  const [key, setKey] = useState("");
  const submission = useSubmit(async () => {
    if (!key.trim()) return [{ field: "key", message: text.missing }];
    const result = await signIn(key);
    return !result.ok && result.status === 401 ? [{ field: "key", message: text.wrong }] : result;
  });
  return (
    <Form submission={submission} class="stack">
      <TextField
        name="key"
        type="password"
        autocomplete="current-password"
        label={text.key}
        hint={text.hint}
        value={key}
        onChange={setKey}
      />
      <Button type="submit" variant="primary" busy={submission.busy}>
        {text.submit}
      </Button>
    </Form>
  );
}

interface EmailProps {
  email: string;
  onChange: (email: string) => void;
  onSent: () => void;
}

function EmailForm({ email, onChange, onSent }: EmailProps): JSX.Element {
  const submission = useSubmit(async () => {
    if (!email.trim()) return [{ field: "email", message: text.emailMissing }];
    const result = await api("POST /api/session/links", { body: { email, locale } });
    if (result.ok) onSent();
    return result;
  });
  return (
    <Form submission={submission} class="stack">
      <EmailField hint={text.emailHint} value={email} onChange={onChange} />
      <Button type="submit" variant="primary" busy={submission.busy}>
        {text.sendLink}
      </Button>
    </Form>
  );
}

function Sent({ email, onAgain }: { email: string; onAgain: () => void }): JSX.Element {
  // The link opens in another tab. Back in this one, its reader goes on to the page that they had asked for.
  useEffect(() => {
    const look = (): void => void resume();
    addEventListener("focus", look);
    return () => removeEventListener("focus", look);
  }, []);
  return (
    <div class="stack sign-in-sent" tabIndex={-1}>
      <Notice tone="good">{text.sent(email.trim(), LINK_MINUTES)}</Notice>
      <p class="muted small">{text.nothingCame}</p>
      <Button onClick={onAgain}>{text.tryAgain}</Button>
    </div>
  );
}

type Step = "email" | "sent" | "key";

/** An address first, where links can be mailed. If the server cannot say, both ways are offered. */
export function WaysIn(): JSX.Element {
  const ways = useLoad((signal) => api("GET /api/session", { signal }), []);
  const [chosen, choose] = useState<Step>();
  const [email, setEmail] = useState("");
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => chosen && box.current?.querySelector<HTMLElement>("input, [tabindex]")?.focus(), [chosen]);
  if (ways.loading) return <Loading />;

  const mailsLinks = ways.data?.mailsLinks ?? true;
  const step = chosen ?? (mailsLinks ? "email" : "key");
  return (
    <div ref={box} class="stack">
      {farewell.value && step !== "sent" && <Notice>{text[farewell.value]}</Notice>}
      {!mailsLinks && <p class="muted">{text.noMail}</p>}
      {step === "key" && <KeyForm />}
      {step === "email" && <EmailForm email={email} onChange={setEmail} onSent={() => choose("sent")} />}
      {step === "sent" && <Sent email={email} onAgain={() => choose("email")} />}
      {mailsLinks && (
        <Button variant="quiet" onClick={() => choose(step === "key" ? "email" : "key")}>
          {step === "key" ? text.useEmail : text.useKey}
        </Button>
      )}
    </div>
  );
}
