// The CPU time that the rate limiter takes for a guest's booking, in Node's V8.
import { clientKeyOf } from "../../worker/platform/http/limits/client-key.ts";
import { admit } from "../../worker/platform/http/limits/requests.ts";
import { median } from "./rounds.ts";

const CALLS = 300_000;
const ROUNDS = 5;
const SETTINGS = { RATE_LIMIT_GUEST_WRITES: "999999999" };

const CROWDS: [name: string, clients: number, addressOf: (index: number) => string][] = [
  ["one client", 1, () => "192.0.2.1"],
  ["50,000 IPv6 clients", 50_000, (index) => `2001:db8:${index.toString(16)}::1`],
];

function microsecondsPerCall(requests: Request[], round: number): number {
  const before = process.cpuUsage();
  for (let index = 0; index < CALLS; index++) {
    const request = requests[index % requests.length] as Request;
    const body = `{"name":"Sample Guest ${round} ${index}"}`.padEnd(200);
    admit(SETTINGS, { kind: "guest", key: clientKeyOf(request) }, request, body);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / CALLS;
}

for (const [name, clients, addressOf] of CROWDS) {
  const requests = Array.from(
    { length: clients },
    (_, index) =>
      new Request("https://book.example.com/api/bookings", {
        method: "POST",
        headers: { "cf-connecting-ip": addressOf(index) },
      }),
  );
  const rounds = Array.from({ length: ROUNDS }, (_, round) => microsecondsPerCall(requests, round));
  console.log(`${name}: ${median(rounds).toFixed(1)} µs of CPU a request, the median of ${ROUNDS} rounds`);
}
