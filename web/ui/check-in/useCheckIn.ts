import { useRef, useState } from "preact/hooks";
import type { Result } from "../../api/result.ts";
import { referenceIn } from "./scanned.ts";
import { scanner as words } from "./strings.ts";

/** `reference` is given where it names a booking that was refused. */
export type Attempt<Data> = { data: Data } | { problem: string; reference?: string };

interface CheckIn<Data> {
  entry: { value: string; onChange: (value: string) => void; onCode: (text: string) => Promise<void> };
  /** Only the latest shows, however the answers arrive. */
  attempt: Attempt<Data> | "busy" | undefined;
  reset: () => void;
}

/** The state behind a `Scanner`. A scan is never dropped because an earlier one is under way. */
export function useCheckIn<Data>(send: (reference: string) => Promise<Result<Data>>): CheckIn<Data> {
  const [value, onChange] = useState("");
  const [attempt, setAttempt] = useState<CheckIn<Data>["attempt"]>();
  const turns = useRef(0);

  async function onCode(text: string): Promise<void> {
    const turn = ++turns.current;
    const reference = referenceIn(text);
    if (!reference) return setAttempt({ problem: words.unreadable });
    setAttempt("busy");
    const result = await send(reference);
    if (result.ok) onChange((typed) => (typed === text ? "" : typed));
    if (turn !== turns.current) return;
    setAttempt(result.ok ? result : { problem: result.detail, ...(result.status === 409 && { reference }) });
  }

  function reset(): void {
    onChange("");
    setAttempt(undefined);
  }

  return { entry: { value, onChange, onCode }, attempt, reset };
}
