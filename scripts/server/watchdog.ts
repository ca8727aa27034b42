import { type ChildProcess, spawn } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { basename } from "node:path";

// The shell's `read` returns when its pipe closes, which is when this process has ended.
function guard(workerd: ChildProcess): void {
  const watchdog = spawn("/bin/sh", ["-c", `read _; kill -9 ${workerd.pid}`], { stdio: ["pipe", "ignore", "ignore"] });
  workerd.once("exit", () => watchdog.kill("SIGKILL"));
}

/** Without this, a SIGKILL to Node alone would leave workerd writing to a data folder that is no longer locked. */
export function endWorkerdWithThisProcess(): void {
  if (process.platform === "win32") return;
  subscribe("child_process", (message) => {
    const child = (message as { process: ChildProcess }).process;
    child.once("spawn", () => basename(child.spawnfile) === "workerd" && guard(child));
  });
}
