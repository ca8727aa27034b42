export interface Output {
  /** A result. */
  say(line: string): void;
  /** How far the work has come. It may be overwritten or left out. */
  progress(line: string): void;
  /** Why the work is waiting. */
  warn(line: string): void;
}

const LOGGED_PROGRESS_MS = 5000;

/** Results go to stdout and the rest to stderr: progress in place on a terminal, and now and then in a log. */
export function terminal(): Output {
  let loggedAtMs = Date.now();
  const clear = (): void => void (process.stderr.isTTY && process.stderr.write("\r\x1b[K"));
  return {
    say(line) {
      clear();
      console.log(line);
    },
    warn(line) {
      clear();
      console.error(line);
    },
    progress(line) {
      clear();
      if (process.stderr.isTTY) process.stderr.write(`${line}\r`);
      else if (Date.now() - loggedAtMs >= LOGGED_PROGRESS_MS) {
        loggedAtMs = Date.now();
        console.error(line);
      }
    },
  };
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
