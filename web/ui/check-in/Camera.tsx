import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../Button.tsx";
import { Notice } from "../states.tsx";
import { scanner as words } from "./strings.ts";
import { canDetectCodes, watchCodes } from "./watch-codes.ts";

export interface CameraProps {
  facing: "user" | "environment";
  onCode: (text: string) => void;
}

/** The right to use the camera comes with the address that the browser loaded, not with one that the app moved to. */
function wasLoadedHere(): boolean {
  const [load] = performance.getEntriesByType("navigation");
  return !load || new URL(load.name).pathname === location.pathname;
}

export function Camera({ facing, onCode }: CameraProps): JSX.Element {
  const [state, setState] = useState<"off" | "on" | "failed">(location.search === "?camera" ? "on" : "off");
  const video = useRef<HTMLVideoElement>(null);
  const latest = useRef(onCode);
  latest.current = onCode;

  useEffect(() => {
    if (!video.current) return;
    const watching = new AbortController();
    watchCodes(video.current, facing, (text) => latest.current(text), watching.signal).catch(
      () => watching.signal.aborted || setState("failed"),
    );
    return () => watching.abort();
  }, [state]);

  function toggle(): void {
    if (state === "on") setState("off");
    else if (wasLoadedHere()) setState("on");
    else location.replace("?camera");
  }

  if (!canDetectCodes) return <p class="muted small">{words.noDetector}</p>;
  return (
    <div class="scanner-camera stack">
      {state === "failed" && <Notice tone="warn">{words.noCamera}</Notice>}
      {state === "on" && <video ref={video} class={facing} aria-label={words.picture} muted playsInline />}
      {state === "on" && <p class="muted">{words.aim}</p>}
      <Button onClick={toggle}>{state === "on" ? words.stopCamera : words.startCamera}</Button>
    </div>
  );
}
