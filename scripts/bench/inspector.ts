import { once } from "node:events";

export interface Inspector {
  ask<Result>(method: string, params?: object): Promise<Result>;
  close(): void;
}

/** Speaks the DevTools protocol to the isolate that runs the Worker and its objects. */
export async function openInspector(port: number): Promise<Inspector> {
  const targets = (await (await fetch(`http://127.0.0.1:${port}/json`)).json()) as Record<string, string>[];
  const address = targets.find(({ id }) => id?.startsWith("core:user:"))?.webSocketDebuggerUrl;
  if (!address) throw new Error("workerd's inspector does not list the Worker");
  const socket = new WebSocket(address);
  await once(socket, "open");
  const waiting: PromiseWithResolvers<unknown>[] = [];
  socket.addEventListener("message", ({ data }) => {
    const { id, result, error } = JSON.parse(data);
    if (error) waiting[id]?.reject(new Error(error.message));
    else waiting[id]?.resolve(result);
  });
  return {
    ask<Result>(method: string, params = {}) {
      const answer = Promise.withResolvers<unknown>();
      socket.send(JSON.stringify({ id: waiting.push(answer) - 1, method, params }));
      return answer.promise as Promise<Result>;
    },
    close: () => socket.close(),
  };
}
