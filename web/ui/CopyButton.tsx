import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { common } from "../language/strings.ts";
import { Button } from "./Button.tsx";
import "./code-box.css";

const OUTCOME_SHOWN_MS = 4000;

interface Props {
  text: string;
  label?: string;
  /** For a text that is not on the page, which must then be shown. */
  onFailure?: () => void;
}

export function CopyButton({ text, label = common.copy, onFailure }: Props): JSX.Element {
  const [outcome, setOutcome] = useState("");

  useEffect(() => {
    const timer = setTimeout(() => setOutcome(""), OUTCOME_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(common.copied);
    } catch {
      setOutcome(common.copyFailed);
      onFailure?.();
    }
  }

  return (
    <span class="cluster">
      <Button onClick={copy}>{label}</Button>
      <span class="muted small" role="status">
        {outcome}
      </span>
    </span>
  );
}
