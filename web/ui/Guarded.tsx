import type { ComponentChildren } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { common } from "../language/strings.ts";
import { LoadError } from "./load-states.tsx";
import { url } from "./router.tsx";

/** A page that throws would be left blank. This says so instead, until the address changes. */
export function Guarded({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary((thrown) => reportError(thrown));
  useEffect(() => {
    if (error) reset();
  }, [url.value]);
  return error ? <LoadError detail={common.broken} onRetry={() => location.reload()} /> : children;
}
