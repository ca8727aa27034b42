// The manuals' folder on disk.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { describeIn } from "../../domain/api/wording.ts";
import { isSourcePath } from "../../domain/handbook/content.ts";
import { type Broken, causeOf, type Finding, isBroken } from "../../domain/handbook/finding.ts";
import type { SourceFile } from "../../domain/handbook/read-file.ts";
import { type Upload, uploadOf } from "../../domain/handbook/upload.ts";
import { SetupError } from "../command.ts";

/** What cannot be read is a problem, since leaving it out would remove its manuals. A folder that is gone is empty. */
export function readFiles(folder: string): SourceFile[] | Broken {
  const [files, problems]: [SourceFile[], Finding[]] = [[], []];
  function visit(path: string): void {
    const place = join(folder, path);
    try {
      if (statSync(place, { throwIfNoEntry: false })?.isDirectory()) {
        const names = readdirSync(place).filter((name) => !/^[._]/.test(name));
        for (const name of names.sort()) visit(path ? `${path}/${name}` : name);
      } else if (isSourcePath(path)) files.push({ path: path.normalize(), bytes: readFileSync(place) });
    } catch (error) {
      const cause = String((error as NodeJS.ErrnoException).code);
      problems.push({ path, line: 1, reason: "manual_unreadable", values: { cause } });
    }
  }
  if (existsSync(folder)) visit("");
  return problems.length > 0 ? { problems } : files;
}

export function readFolder(folder: string): Upload {
  const files = readFiles(folder);
  return isBroken(files) ? files : uploadOf(files);
}

/** As compilers write them, so that an editor or a terminal can jump to the place. */
export function describe(folder: string, findings: Finding[]): string[] {
  const near = relative("", folder);
  const shown = near.startsWith("..") ? folder : near;
  return findings.map(
    (finding) => `${join(shown, finding.path)}:${finding.line}: ${causeOf(finding, describeIn("en"))}`,
  );
}

/** For a command that must not go on with a broken file. */
export function sound<Read extends object>(folder: string, read: Read | Broken): Read {
  if (!isBroken(read)) return read;
  throw new SetupError([...describe(folder, read.problems), "Mend the manuals above. Nothing was changed."].join("\n"));
}

export const warningsIn = (folder: string, { warnings }: { warnings: Finding[] }): string[] =>
  describe(folder, warnings).map((line) => `Warning: ${line}`);
