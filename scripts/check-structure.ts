import { readSources, structureProblems } from "./structure/problems.ts";

const problems = structureProblems(readSources());
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
