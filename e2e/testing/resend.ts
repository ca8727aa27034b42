import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export const API_KEY = "re_sample";

/** `silence` never answers. */
type Answer = { status: number; name?: string; retryAfter?: string } | "silence";

export interface FakeResend {
  url: string;
  /** Given to the next requests, before any check. */
  answers: Answer[];
  requests: { key: string; body: string; atMs: number }[];
  /** The bodies that it accepted, by idempotency key. */
  sent: Map<string, string>;
  stop(): void;
}

/** A server on loopback that answers as Resend's documentation says. */
export async function startResend(): Promise<FakeResend> {
  const state: Omit<FakeResend, "url" | "stop"> = { answers: [], requests: [], sent: new Map() };
  const server = createServer(async (request, response) => {
    const [key, body] = [String(request.headers["idempotency-key"]), await text(request)];
    state.requests.push({ key, body, atMs: Date.now() });
    function judge(): Answer {
      if (!request.headers["user-agent"]) return { status: 403 };
      if (request.method !== "POST" || request.url !== "/emails") return { status: 404, name: "not_found" };
      if (request.headers.authorization !== `Bearer ${API_KEY}`) return { status: 401, name: "validation_error" };
      const { from, to, subject } = JSON.parse(body);
      if (!from || !to || !subject) return { status: 422, name: "missing_required_field" };
      if ((state.sent.get(key) ?? body) !== body) return { status: 409, name: "invalid_idempotent_request" };
      state.sent.set(key, body);
      return { status: 200 };
    }
    const answer = state.answers.shift() ?? judge();
    if (answer === "silence") return;
    const { status, name, retryAfter } = answer;
    response.writeHead(status, retryAfter ? { "retry-after": retryAfter } : {});
    if (status === 200) response.end(JSON.stringify({ id: key }));
    else response.end(name ? JSON.stringify({ statusCode: status, name, message: "Sample refusal" }) : "<html>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { ...state, url, stop: () => server.close().closeAllConnections() };
}
