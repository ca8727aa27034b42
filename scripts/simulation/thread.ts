// One of the threads that share a range of seeds.
import { parentPort, workerData } from "node:worker_threads";
import type { Options } from "./options.ts";
import { simulate } from "./run.ts";

const { firstSeed, seeds, jobs, job }: Options & { job: number } = workerData;
for (let index = job; index < seeds; index += jobs) parentPort?.postMessage(await simulate(firstSeed + index));
