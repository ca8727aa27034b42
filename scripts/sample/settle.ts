import { setTimeout as sleep } from "node:timers/promises";

const TIMEOUT_MS = 60_000;
const POLL_MS = 100;

/** Waits for the followers, so that the server that takes over has no sample mail left to send. */
export async function settle(isSettled: () => Promise<boolean>): Promise<void> {
  const deadlineMs = Date.now() + TIMEOUT_MS;
  while (!(await isSettled())) {
    if (Date.now() > deadlineMs) throw new Error("The sample bookings did not reach the read tables in time");
    await sleep(POLL_MS);
  }
}
