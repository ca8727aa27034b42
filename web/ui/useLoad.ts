import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Failure, Result } from "../api/result.ts";

export interface Load<Data> {
  /** The answer for the present inputs. It stays during a `reload`, and goes when an input changes. */
  data: Data | undefined;
  failure: Failure | undefined;
  loading: boolean;
  reload: () => void;
}

/** Asks again whenever an input changes, and drops the answers to earlier questions. `ask` may return null to wait. */
export function useLoad<Data>(
  ask: (signal: AbortSignal) => Promise<Result<Data>> | null,
  inputs: readonly unknown[],
): Load<Data> {
  const question = useMemo(() => ({}), inputs);
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<{ question: object; round: number; result: Result<Data> }>();

  useLayoutEffect(() => {
    const asking = new AbortController();
    ask(asking.signal)?.then((result) => asking.signal.aborted || setAnswer({ question, round, result }));
    return () => asking.abort();
  }, [question, round]);

  const result = answer?.question === question ? answer.result : undefined;
  const loading = !result || answer?.round !== round;
  return {
    data: result?.ok ? result.data : undefined,
    failure: loading || result.ok ? undefined : result,
    loading,
    reload: () => setRound((count) => count + 1),
  };
}
