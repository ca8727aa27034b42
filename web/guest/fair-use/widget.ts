// Cloudflare's widget, rendered anew for each token. It shows only if it needs the guest to do something.
import { CHALLENGE_ACTION } from "../../../domain/fair-use/challenge.ts";
import { locale } from "../../language/locale.ts";
import { challengeText } from "./strings.ts";

interface Turnstile {
  render(container: HTMLElement, options: object): string;
  remove(widgetId: string): void;
}

interface Challenge {
  siteKey: string;
  origin: string;
  /** Whether the guest may be asked to do something. If not, it is given up instead. */
  mayAsk: boolean;
}

/** For the script and the unseen part of a challenge. A guest who is asked has as long as Cloudflare gives them. */
const TIMEOUT_MS = 20_000;
/** The normal widget's. In less room the compact one is used. */
const WIDTH_PX = 300;

let loading: Promise<Turnstile | undefined> | undefined;

function load(origin: string): Promise<Turnstile | undefined> {
  loading ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), {
      src: `${origin}/turnstile/v0/api.js?render=explicit`,
      onload: () => resolve((window as { turnstile?: Turnstile }).turnstile),
      onerror: () => {
        loading = undefined;
        script.remove();
        resolve(undefined);
      },
    });
    document.head.append(script);
  });
  return loading;
}

/** Under the button that was pressed: in a frame that grows with its page, anything fixed could be out of sight. */
const placeFor = (mayAsk: boolean): Element =>
  (mayAsk && (document.querySelector("dialog[open] form") ?? document.querySelector("main form"))) || document.body;

/** A token for one request; null if there is none to be had. */
export async function solve({ siteKey, origin, mayAsk }: Challenge): Promise<string | null> {
  const [box, frame] = [document.createElement("div"), document.createElement("div")];
  const prompt = Object.assign(document.createElement("p"), { role: "status", tabIndex: -1 });
  box.append(prompt, frame);
  placeFor(mayAsk).append(box);
  let remove = (): void => {};
  let timer = 0;

  const token = await new Promise<string | null>((resolve) => {
    const giveUp = (): true => {
      resolve(null);
      // Tells the widget that its error is handled.
      return true;
    };
    function ask(): void {
      clearTimeout(timer);
      box.className = "stack";
      prompt.textContent = challengeText.prompt;
      prompt.focus();
      box.scrollIntoView({ block: "nearest" });
    }
    function render(turnstile: Turnstile | undefined): void {
      if (!turnstile || !box.isConnected) return void giveUp();
      const widgetId = turnstile.render(frame, {
        sitekey: siteKey,
        action: CHALLENGE_ACTION,
        language: locale,
        appearance: "interaction-only",
        size: box.clientWidth < WIDTH_PX ? "compact" : "normal",
        retry: "never",
        "refresh-timeout": "never",
        "response-field": false,
        callback: resolve,
        "before-interactive-callback": mayAsk ? ask : giveUp,
        "error-callback": giveUp,
        "timeout-callback": giveUp,
        "unsupported-callback": giveUp,
      });
      remove = () => turnstile.remove(widgetId);
    }
    timer = window.setTimeout(giveUp, TIMEOUT_MS);
    load(origin).then(render).catch(giveUp);
  });
  clearTimeout(timer);
  remove();
  box.remove();
  return token;
}
