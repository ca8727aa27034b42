// What processes cost, as Linux reports it.
import { readdirSync, readFileSync } from "node:fs";

/** A thread or a child may end while it is being read. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** The time on a CPU of a process's living threads, and of its children. */
export function cpuMsOf(pid: number): number {
  let totalMs = 0;
  for (const thread of readProc(`${pid}/stat`) ? readdirSync(`/proc/${pid}/task`) : []) {
    totalMs += Number(readProc(`${pid}/task/${thread}/schedstat`).split(" ")[0]) / 1e6;
    for (const child of readProc(`${pid}/task/${thread}/children`).match(/\d+/g) ?? [])
      totalMs += cpuMsOf(Number(child));
  }
  return totalMs;
}

export const residentMbOf = (pid: number): number =>
  Number(/VmRSS:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1]) / 1024;
