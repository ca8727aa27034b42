import type { LiveChange } from "../../domain/live/routes.ts";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
const BEAT_MS = 20_000;
/** The least time between two refreshes, which keeps a page on a busy day inside its rate limit. */
const GAP_MS = 2000;

/**
 * Calls `onChange` whenever what the socket at `path` tells of may have changed, and returns the way to stop.
 * Without a socket it does so on every beat instead. A hidden tab is silent, and catches up when it is shown.
 */
export function watch(path: string, onChange: () => void): () => void {
  let socket: WebSocket | undefined;
  let isAnswering = false;
  let retryMs = FIRST_RETRY_MS;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let due: typeof retry;
  let nextAtMs = 0;

  const refresh = (spreadMs = 0): void => {
    due ??= setTimeout(
      () => {
        due = undefined;
        nextAtMs = performance.now() + GAP_MS;
        onChange();
      },
      Math.max(nextAtMs - performance.now(), Math.random() * spreadMs),
    );
  };
  const hangUp = (): void => {
    clearTimeout(retry);
    if (socket) socket.onopen = socket.onmessage = socket.onclose = null;
    socket?.close();
    socket = undefined;
  };
  const reconnect = (): void => {
    hangUp();
    // The jitter keeps a crowd that was cut off together from returning together.
    retry = setTimeout(connect, retryMs * (0.5 + Math.random()));
    retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
  };
  const connect = (): void => {
    hangUp();
    if (document.hidden) return;
    socket = new WebSocket(location.origin.replace("http", "ws") + path);
    isAnswering = true;
    // Something may have changed before the socket opened, the first time too.
    socket.onopen = () => refresh();
    socket.onclose = reconnect;
    socket.onmessage = ({ data }) => {
      isAnswering = true;
      retryMs = FIRST_RETRY_MS;
      if (data !== "pong") refresh((JSON.parse(data) as LiveChange).spreadMs);
    };
  };
  const beat = setInterval(() => {
    if (document.hidden) return;
    // A connection can die without closing. Only a missing answer shows it.
    if (socket && !isAnswering) reconnect();
    isAnswering = false;
    if (socket?.readyState === WebSocket.OPEN) socket.send("ping");
    else refresh();
  }, BEAT_MS);

  document.addEventListener("visibilitychange", connect);
  addEventListener("online", connect);
  connect();
  return () => {
    clearInterval(beat);
    clearTimeout(due);
    document.removeEventListener("visibilitychange", connect);
    removeEventListener("online", connect);
    hangUp();
  };
}
