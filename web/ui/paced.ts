/** Runs `work` when asked, but rests after each run. Whatever is asked meanwhile becomes one more run. */
export function paced(work: () => Promise<unknown>, restMs: number): () => Promise<void> {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work();
      await new Promise((resume) => setTimeout(resume, restMs));
    }
    isRunning = false;
  };
}
