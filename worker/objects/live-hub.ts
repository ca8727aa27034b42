import { DurableObject } from "cloudflare:workers";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { Hub } from "../followers/live/hub.ts";
import { currentCatalog, SETTLE_MS } from "../platform/catalog/cache.ts";
import { timers } from "../platform/clock.ts";
import type { Env } from "../platform/env.ts";

export const SOCKETS_PER_CLIENT = 100;

/** The close code of RFC 6455 for a message that is not allowed. */
const POLICY_VIOLATION = 1008;

/** Holds every WebSocket, so that the keepers hold none. It stores nothing, and hibernates between changes. */
export class LiveHub extends DurableObject<Env> {
  readonly #hub = new Hub(timers, (topic) => this.ctx.getWebSockets(topic));
  #cancelRepeat: (() => void) | undefined;

  constructor(state: DurableObjectState, env: Env) {
    super(state, env);
    state.setWebSocketAutoResponse(new WebSocketRequestResponsePair("ping", "pong"));
  }

  /** A socket cannot travel over RPC. The route has checked who may hear the topic, and words a refusal. */
  override fetch(request: Request): Response {
    const { topic = "", client } = Object.fromEntries(new URL(request.url).searchParams);
    if (client && this.ctx.getWebSockets(client).length >= SOCKETS_PER_CLIENT)
      return new Response(null, { status: 429 });
    const { 0: theirs, 1: ours } = new WebSocketPair();
    this.ctx.acceptWebSocket(ours, client ? [topic, client] : [topic]);
    return new Response(null, { status: 101, webSocket: theirs });
  }

  override webSocketMessage(socket: WebSocket): void {
    socket.close(POLICY_VIOLATION);
  }

  override webSocketClose(socket: WebSocket): void {
    socket.close();
  }

  async keeperChanged(name: KeeperName): Promise<void> {
    this.#hub.keeperChanged(await currentCatalog(this.env.DB), name);
  }

  /** Told at once, and again when every isolate's cache has the change. */
  async catalogChanged(version: number): Promise<void> {
    const catalog = await currentCatalog(this.env.DB, version);
    this.#hub.catalogChanged(catalog);
    this.#cancelRepeat?.();
    this.#cancelRepeat = timers.after(SETTLE_MS, () => this.#hub.catalogChanged(catalog));
  }
}
