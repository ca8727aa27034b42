// The API takes no booking in the past, and stamps each event itself. So the private server that is seeded gets a clock
// which can be put back, and the sample week is lived through. No build of the Worker contains this.

import { BUNDLE_FILE } from "../build/manifest.ts";

const CLOCK_PATH = "/api/sample-clock";
const ALARM_DELAY_MS = 30_000;

/** For the end of the server's entry module. The Worker and its objects share one isolate there, and so one `Date`. */
export const SETTABLE_CLOCK = `
const realNow = Date.now;
let behindMs = null;
Date.now = () => realNow() - (behindMs ?? 0);

// An alarm for a time that has really passed would ring at once, find nothing due, and be set again.
// Storage has no global class to change, but every object calls the directory before it sets an alarm.
import { Directory as RealDirectory } from "./${BUNDLE_FILE}";
let setAlarm;
export class Directory extends RealDirectory {
  constructor(state, env) {
    const storage = Object.getPrototypeOf(state.storage);
    setAlarm ??= storage.setAlarm;
    storage.setAlarm = function (atMs) {
      return setAlarm.call(this, behindMs ? Math.max(atMs, realNow() + ${ALARM_DELAY_MS}) : atMs);
    };
    super(state, env);
  }
}

const serve = worker.fetch;
worker.fetch = async (request, env, context) => {
  if (!request.url.endsWith("${CLOCK_PATH}")) return serve(request, env, context);
  behindMs = Math.max(0, Math.min(behindMs ?? Infinity, realNow() - (await request.json())));
  return new Response(null, { status: 204 });
};`;

/** After the first call the clock only goes forward, and never past the real time. */
export async function setClock(url: string, instantMs: number): Promise<void> {
  const { status } = await fetch(url + CLOCK_PATH, { method: "POST", body: String(instantMs) });
  if (status !== 204) throw new Error(`The server's clock cannot be set: it answered ${status}`);
}
