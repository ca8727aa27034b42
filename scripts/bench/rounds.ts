export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Measures two things by turns, each going first every other time, so that a change in the machine's load hits both. */
export async function interleave<Subject, Result>(
  runs: number,
  [first, second]: readonly [Subject, Subject],
  measure: (subject: Subject) => Promise<Result>,
): Promise<[Result[], Result[]]> {
  const results: [Result[], Result[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    if (run % 2 === 0) results[0].push(await measure(first));
    results[1].push(await measure(second));
    if (run % 2 === 1) results[0].push(await measure(first));
  }
  return results;
}

/** Stops a server when the work is over, however it ends. */
export async function withServer<Server extends { stop(): Promise<void> }, Result>(
  starting: Promise<Server>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const server = await starting;
  try {
    return await work(server);
  } finally {
    await server.stop();
  }
}
