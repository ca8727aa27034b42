// A load generator over keep-alive sockets. Requests are written out beforehand, so it takes little of the CPU.
import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export interface Load {
  connections: number;
  /** Absent: as fast as the answers come. */
  perSecond?: number;
}

/** How many answers had each status. */
export type Statuses = Record<number, number>;

export function httpRequest(line: string, headers: Record<string, string>, body = ""): Buffer {
  const all = { host: "localhost", ...headers, "content-length": Buffer.byteLength(body) };
  const head = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${line} HTTP/1.1\r\n${head.join("")}\r\n${body}`);
}

/** The status of an answer, once all of it is there. `text` has one character for each byte. */
export function statusOf(text: string): number | null {
  const headEnd = text.indexOf("\r\n\r\n");
  if (headEnd < 0) return null;
  const length = /\r\ncontent-length: *(\d+)/i.exec(text.slice(0, headEnd))?.[1];
  const isWhole = length ? text.length >= headEnd + 4 + Number(length) : text.endsWith("\r\n0\r\n\r\n");
  return isWhole ? Number(text.slice(9, 12)) : null;
}

async function openConnection(url: URL): Promise<{ send(request: Buffer): Promise<number>; close(): void }> {
  const socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true }).setEncoding("latin1");
  await once(socket, "connect");
  let received = "";
  let answer: PromiseWithResolvers<number> | undefined;
  socket.on("data", (chunk) => {
    received += chunk;
    const status = statusOf(received);
    if (status === null) return;
    received = "";
    answer?.resolve(status);
  });
  socket.on("error", (error) => answer?.reject(error));
  socket.on("end", () => answer?.reject(new Error("the server closed a connection")));
  return {
    send(request) {
      answer = Promise.withResolvers();
      socket.write(request, (error) => error && answer?.reject(error));
      return answer.promise;
    },
    close: () => socket.destroy(),
  };
}

/** Sends each request once, and returns at the last answer. */
export async function drive(url: string, requests: readonly Buffer[], load: Load): Promise<Statuses> {
  const statuses: Statuses = {};
  const queue = requests.entries();
  let resent = 0;
  const startMs = performance.now();
  async function work(): Promise<void> {
    let connection = await openConnection(new URL(url));
    try {
      for (const [index, request] of queue) {
        const waitMs = load.perSecond ? startMs + (1000 * index) / load.perSecond - performance.now() : 0;
        if (waitMs > 0) await sleep(waitMs);
        // A saturated workerd closes some keep-alive connections. Like a browser, try once more on a new one.
        const status = await connection.send(request).catch(async () => {
          resent += 1;
          connection.close();
          connection = await openConnection(new URL(url));
          return connection.send(request);
        });
        statuses[status] = (statuses[status] ?? 0) + 1;
      }
    } finally {
      connection.close();
    }
  }
  await Promise.all(Array.from({ length: load.connections }, work));
  if (resent > 0) console.error(`${resent} of ${requests.length} requests were sent again on a new connection`);
  return statuses;
}
