import type { FunctionComponent, JSX } from "preact";
import { success } from "../api/result.ts";
import { unanswered } from "../api/send.ts";
import { LoadError, Loading } from "./load-states.tsx";
import { useLoad } from "./useLoad.ts";

type Lazy<Props> = FunctionComponent<Props> & { preload: () => void };

/**
 * A component whose code is fetched on first use: `lazy(() => import("./X.tsx").then((file) => file.X))`.
 * `StandIn` shows until then, and stays if the code never comes.
 */
export function lazy<Props extends object>(
  fetchCode: () => Promise<FunctionComponent<Props>>,
  StandIn?: FunctionComponent<Props>,
): Lazy<Props> {
  let Fetched: FunctionComponent<Props> | undefined;

  async function fetchOnce(): Promise<void> {
    Fetched ??= await fetchCode();
  }

  function Placeholder(props: Props): JSX.Element {
    const { failure } = useLoad(() => (Fetched ? null : fetchOnce().then(success, unanswered)), []);
    if (Fetched) return <Fetched {...props} />;
    if (StandIn) return <StandIn {...props} />;
    // Browsers remember a failed import, and a new release renames its files: only a reload mends both.
    return failure ? <LoadError detail={failure.detail} onRetry={() => location.reload()} /> : <Loading />;
  }

  return Object.assign(Placeholder, { preload: () => void fetchOnce().catch(unanswered) });
}
