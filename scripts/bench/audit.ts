// How long verify and rebuild take, and how much of workerd's CPU. Linux only. Arguments: the numbers of bookings.
import { runCommand } from "../command.ts";
import { wholeNumber } from "../flags.ts";
import { fill, makeTemplate } from "./copies.ts";
import { type Product, startProduct } from "./product.ts";
import { withServer } from "./rounds.ts";

const USUAL_SIZES = [10_000, 100_000];

async function measure({ api, cpuMs }: Product, action: "verify" | "rebuild"): Promise<void> {
  const [startMs, startCpuMs] = [performance.now(), cpuMs()];
  let [pages, bookings] = [0, 0];
  for (let cursor: string | null | undefined; cursor !== null; pages++) {
    const page = await api(`POST /api/admin/ledger/${action}`, { body: { cursor } });
    if (!page.ok) throw new Error(`${action} found ${JSON.stringify(page.differences[0])}`);
    cursor = page.nextCursor as string | null;
    bookings = page.progress.bookings;
  }
  const [wall, cpu] = [(performance.now() - startMs) / 1000, (cpuMs() - startCpuMs) / 1000];
  console.log(`${action}: ${bookings} bookings, ${pages} pages, ${wall.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU`);
}

await runCommand(async () => {
  const asked = process.argv.slice(2).map((text) => wholeNumber("A size", text, 1, 1e7));
  const template = await withServer(startProduct(), makeTemplate);
  for (const size of asked.length > 0 ? asked : USUAL_SIZES) {
    await withServer(startProduct(), async (product) => {
      await fill(product, template, size);
      await measure(product, "verify");
      await measure(product, "rebuild");
    });
  }
});
