import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export const SITE_KEY = "0xSampleSiteKey000000000";
export const SECRET_KEY = "0xSampleSecretKey000000000000000000";

interface Issued {
  hostname: string;
  action: string;
  /** Set once it has been checked. */
  checkedAs?: string;
}

export interface FakeTurnstile {
  url: string;
  /** What its widget does next, and whether its check of tokens answers. */
  mode: { widget: "pass" | "ask" | "fail"; check: "answer" | "error" | "page" };
  /** The bodies sent to its check. */
  checks: Record<string, string>[];
  issue(facts?: Partial<Issued>): string;
  stop(): void;
}

/** As the real one, it runs in the page and does its work in a frame of its own origin. */
const scriptFor = (origin: string): string => `window.turnstile = {
  render(container, options) {
    const query = new URLSearchParams({ action: options.action, sitekey: options.sitekey, hostname: location.hostname });
    const frame = Object.assign(document.createElement("iframe"), { title: "Sample check", hidden: true });
    Object.assign(frame, { id: "sample-" + Math.random(), width: 290, height: 65, src: "${origin}/frame?" + query });
    addEventListener("message", ({ source, data }) => {
      if (source !== frame.contentWindow) return;
      if (data.callback === "before-interactive-callback") frame.hidden = false;
      options[data.callback](data.value);
    });
    container.append(frame);
    return frame.id;
  },
  remove: (id) => document.getElementById(id)?.remove(),
};`;

function frameFor(widget: FakeTurnstile["mode"]["widget"], token: string): string {
  const tell = (callback: string, value = ""): string =>
    `parent.postMessage({callback:'${callback}',value:'${value}'},'*')`;
  const first = {
    pass: tell("callback", token),
    ask: tell("before-interactive-callback"),
    fail: tell("error-callback"),
  };
  return `<!doctype html><html lang="en"><title>Sample check</title>
    <button onclick="${tell("callback", token)}">I am human</button><script>${first[widget]}</script>`;
}

/** A server on loopback that answers as Turnstile's documentation says. */
export async function startTurnstile(): Promise<FakeTurnstile> {
  const tokens = new Map<string, Issued>();
  const state: Pick<FakeTurnstile, "mode" | "checks"> = { mode: { widget: "pass", check: "answer" }, checks: [] };

  function issue(facts: Partial<Issued> = {}): string {
    const token = randomUUID();
    tokens.set(token, { hostname: "127.0.0.1", action: "booking", ...facts });
    return token;
  }

  function judge({ secret, response = "", idempotency_key: key = randomUUID() }: Record<string, string>): object {
    const refused = (code: string): object => ({ success: false, "error-codes": [code] });
    const issued = tokens.get(response);
    if (state.mode.check === "error") return refused("internal-error");
    if (secret !== SECRET_KEY) return refused("invalid-input-secret");
    if (!/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(key)) return refused("bad-request");
    if (!issued) return refused("invalid-input-response");
    issued.checkedAs ??= key;
    if (issued.checkedAs !== key) return refused("timeout-or-duplicate");
    return { success: true, "error-codes": [], hostname: issued.hostname, action: issued.action };
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams: query } = new URL(request.url ?? "", url);
    const answer = (type: string, body: string): void =>
      void response.writeHead(200, { "content-type": type }).end(body);
    if (pathname === "/turnstile/v0/api.js") return answer("text/javascript", scriptFor(url));
    if (pathname === "/frame") {
      const token = issue({ hostname: query.get("hostname") ?? "", action: query.get("action") ?? "" });
      return answer("text/html", frameFor(query.get("sitekey") === SITE_KEY ? state.mode.widget : "fail", token));
    }
    if (pathname !== "/turnstile/v0/siteverify" || request.method !== "POST") return void response.writeHead(404).end();
    const check = JSON.parse(await text(request));
    state.checks.push(check);
    if (state.mode.check === "page") return answer("text/html", "<html>");
    answer("application/json", JSON.stringify(judge(check)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { ...state, url, issue, stop: () => server.close().closeAllConnections() };
}
