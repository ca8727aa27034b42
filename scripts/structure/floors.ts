// Imports run down the floors that CONTRIBUTING.md draws, and at any depth two siblings depend on each other one way only.
import { posix } from "node:path";

/** From the ground up. `*` stands for every folder that is not named: the features. */
const FLOORS: Record<string, string[]> = {
  domain: ["core", "search", "catalog", "schedule", "booking", "plans", "customers", "*", "api"],
  worker: ["platform", "ledger", "followers", "search", "operations", "*", "objects", "router", "index.ts"],
  web: ["language", "api", "ui", "staff", "*"],
};

/** These name the object classes, as types only. */
const MAY_NAME_OBJECTS = ["worker/platform/env.ts", "worker/platform/stubs.ts"];

const RELATIVE_IMPORT = /(?<statement>^(?:import|export)\b[^;"]*|\bimport\()"(?<path>\.[^"]*\.tsx?)"/gm;

/** One import, seen from where the two paths part. `from` and `to` are siblings, each a folder or a file. */
interface Dependency {
  from: string;
  to: string;
  importer: string;
  imported: string;
}

function dependenciesOf(importer: string, source: string): Dependency[] {
  return [...source.matchAll(RELATIVE_IMPORT)].flatMap(({ groups: { statement = "", path = "" } = {} }) => {
    const imported = posix.join(posix.dirname(importer), path);
    const namesObject = statement.startsWith("import type") && imported.startsWith("worker/objects/");
    if (namesObject && MAY_NAME_OBJECTS.includes(importer)) return [];
    const [own, other] = [importer.split("/"), imported.split("/")];
    const length = own.findIndex((part, index) => part !== other[index]) + 1;
    return { from: own.slice(0, length).join("/"), to: other.slice(0, length).join("/"), importer, imported };
  });
}

function floorOf(root: string, name: string): number {
  const floors = FLOORS[root] ?? [];
  return floors.indexOf(floors.includes(name) ? name : "*");
}

function runsUpwards({ from, to }: Dependency): boolean {
  const [root = "", own, deeper] = from.split("/");
  if (own === undefined) return root === "domain" || to !== "domain";
  return deeper === undefined && floorOf(root, own) < floorOf(root, posix.basename(to));
}

/** One circle for each import that closes one, by a depth-first walk. */
function circlesIn(dependencies: Dependency[]): Dependency[][] {
  const leaving = Map.groupBy(dependencies, ({ from }) => from);
  const finished = new Set<string>();
  const walk = (place: string, way: Dependency[]): Dependency[][] => {
    const start = way.findIndex(({ from }) => from === place);
    if (start >= 0) return [way.slice(start)];
    if (finished.has(place)) return [];
    const onward = new Map(leaving.get(place)?.map((each) => [each.to, each]));
    const circles = [...onward.values()].flatMap((each) => walk(each.to, [...way, each]));
    finished.add(place);
    return circles;
  };
  return [...leaving.keys()].flatMap((place) => walk(place, []));
}

const describe = ({ importer, imported }: Dependency): string => `${importer} imports ${imported}`;

/** `sources` has each file's text by its path from the project's root. */
export function floorProblems(sources: ReadonlyMap<string, string>): string[] {
  const dependencies = [...sources].flatMap(([path, source]) => dependenciesOf(path, source));
  const { upward = [], allowed = [] } = Object.groupBy(dependencies, (each) =>
    runsUpwards(each) ? "upward" : "allowed",
  );
  return [
    ...upward.map((each) => `${describe(each)}, but ${each.to} is not below ${each.from}.`),
    ...circlesIn(allowed).map(
      (circle) =>
        `A circle runs through ${circle.map(({ from }) => from).join(", ")}: ${circle.map(describe).join("; ")}.`,
    ),
  ];
}
