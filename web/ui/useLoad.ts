import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Failure, type Result, success } from "../api/result.ts";

export interface Load<Data> {
  /** The answer for the present inputs. It stays during a `reload`, and goes when an input changes. */
  data: Data | undefined;
  failure: Failure | undefined;
  loading: boolean;
  reload: () => void;
}

export interface RefreshableLoad<Data> extends Load<Data> {
  /** Asks again unseen: nothing shows as loading, and a failure leaves the last answer standing. */
  refresh: () => Promise<void>;
}

/**
 * Asks again whenever an input changes, and drops the answers to earlier questions. `ask` may return null to wait.
 * `known` is the answer for the first inputs, where the page already has it.
 */
export function useLoad<Data>(
  ask: (signal: AbortSignal) => Promise<Result<Data>> | null,
  inputs: readonly unknown[],
  known?: Data,
): RefreshableLoad<Data> {
  const question = useMemo(() => ({}), inputs);
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState(
    known === undefined ? undefined : { question, round, result: success<Data>(known) },
  );
  const latestAsk = useRef(ask);
  latestAsk.current = ask;
  const refresh = useRef(async () => {});

  useLayoutEffect(() => {
    const asking = new AbortController();
    let asked = 0;
    let shown = 0;
    async function load(): Promise<void> {
      const turn = ++asked;
      const result = await latestAsk.current(asking.signal);
      if (!result || asking.signal.aborted || turn < shown || (turn > 1 && !result.ok)) return;
      shown = turn;
      setAnswer({ question, round, result });
    }
    refresh.current = load;
    if (answer?.question === question && answer.round === round) asked++;
    else void load();
    return () => asking.abort();
  }, [question, round]);

  const result = answer?.question === question ? answer.result : undefined;
  const loading = !result || answer?.round !== round;
  return {
    data: result?.ok ? result.data : undefined,
    failure: loading || result.ok ? undefined : result,
    loading,
    reload: () => setRound((count) => count + 1),
    refresh: () => refresh.current(),
  };
}
