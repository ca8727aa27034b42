import type { ComponentChildren, JSX } from "preact";
import { common } from "../language/strings.ts";
import { Button } from "./Button.tsx";
import type { Load } from "./useLoad.ts";
import "./load-states.css";

export function Loading(): JSX.Element {
  return (
    <p class="state loading" role="status">
      {common.loading}
    </p>
  );
}

export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <div class="state">{children}</div>;
}

export function LoadError({ detail, onRetry }: { detail: string; onRetry: () => void }): JSX.Element {
  return (
    <div class="state" role="alert">
      <p>{detail}</p>
      <Button onClick={onRetry}>{common.retry}</Button>
    </div>
  );
}

interface LoadedProps<Data> {
  load: Load<Data>;
  children: (data: Data) => ComponentChildren;
}

/** The data once it is there; until then the loading state, or the error with a retry. */
export function Loaded<Data>({ load, children }: LoadedProps<Data>): ComponentChildren {
  if (load.failure) return <LoadError detail={load.failure.detail} onRetry={load.reload} />;
  return load.data === undefined ? <Loading /> : children(load.data);
}
