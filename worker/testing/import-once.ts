// The pool imports the Worker again for every call to an object, and each import asks Node to resolve its path. That
// round trip took most of the time of a test with many calls. No test mocks a module, so the first answer is kept.
const runner = globalThis.__vitest_mocker__.moduleRunner;
const importAnew = runner.import.bind(runner);

let worker: Promise<unknown> | undefined;

runner.import = (path: string): Promise<unknown> => {
  if (!path.endsWith("/worker/index.ts")) return importAnew(path);
  worker ??= importAnew(path);
  return worker;
};
