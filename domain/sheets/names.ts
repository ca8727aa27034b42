// The services and people that a file names, and the words of it that mean nothing here yet.
import type { Catalog } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { isRefusal, type Problem, type Refusal, refuseInput } from "../core/refusal.ts";
import { keyOf } from "./headings.ts";
import { SHEET_LIMITS } from "./limits.ts";
import { mapped, type ReadOptions } from "./options.ts";
import { STATUS_COLUMNS, statusIn, statusOfCell } from "./status.ts";
import { badCell, filled, findNamed, type Named } from "./values.ts";
import type { Cells, Column, ValueKind } from "./vocabulary.ts";

export type UnknownValues = Record<ValueKind, { value: string; rows: number }[]>;

const ANYONE = ["any", "anyone", "anystaff", "unassigned", "nopreference", "egal", "指名なし", "指名無し", "フリー"];

/** A file has few different names in many rows. */
function finderOf<Item extends Named>(items: Item[], column: Column): (cell: string) => Item | Refusal {
  const found = new Map<string, Item | Refusal>();
  return (cell) => {
    const item = found.get(cell) ?? findNamed(items, column, cell);
    found.set(cell, item);
    return item;
  };
}

export class Names {
  readonly services: Service[];
  readonly #people: Resource[];
  readonly #options: ReadOptions;
  readonly #findService: (cell: string) => Service | Refusal;
  readonly #findPerson: (cell: string) => Resource | Refusal;

  constructor(catalog: Catalog, options: ReadOptions) {
    this.services = [...catalog.services.values()];
    this.#people = [...catalog.resources.values()];
    this.#options = options;
    this.#findService = finderOf(this.services, "service");
    this.#findPerson = finderOf(this.#people, "staff");
  }

  /** Refuses options that name what does not exist. */
  check(): Refusal | null {
    const { service, mapping } = this.#options;
    const lacking = (field: string, items: Named[], slugs: (string | null | undefined)[]): Problem[] =>
      [...new Set(slugs)].flatMap((value): Problem[] =>
        value && !items.some(({ slug }) => slug === value) ? [{ reason: "row_unknown", values: { value }, field }] : [],
      );
    return refuseInput([
      ...lacking("service", this.services, [service]),
      ...lacking("mapping/services", this.services, Object.values(mapping?.services ?? {})),
      ...lacking("mapping/staff", this.#people, Object.values(mapping?.staff ?? {})),
    ]);
  }

  isService = (cell: string): boolean => !isRefusal(this.#findService(cell));

  /** The person or room here that goes by this name. A slug does not count, since a guest may be called that. */
  resourceCalled = (name: string): Resource | undefined => {
    const found = this.#findPerson(name);
    return !isRefusal(found) && keyOf(found.name) === keyOf(name) ? found : undefined;
  };

  /** Null where rows of that service are to be left out. */
  serviceIn({ service: cell }: Cells): Service | Refusal | null {
    const { service, mapping } = this.#options;
    const said = service ?? mapped(mapping?.services, cell ?? "");
    if (said === null) return null;
    const name = said ?? cell;
    return name ? this.#findService(name) : badCell("service", "required");
  }

  /** Undefined for whoever is free. */
  staffIn({ staff, host }: Cells, service: Service): string | undefined | Refusal {
    const cell = filled(staff) ?? filled(host);
    const said = cell === undefined ? null : mapped(this.#options.mapping?.staff, cell);
    if (cell === undefined || said !== undefined) return said ?? undefined;
    const person = this.#findPerson(cell);
    if (!filled(staff)) return !isRefusal(person) && service.staff.includes(person.slug) ? person.slug : undefined;
    if (!isRefusal(person)) return person.slug;
    return ANYONE.includes(keyOf(cell)) ? undefined : person;
  }

  /** Those that are mapped stay listed, so that the choice can be changed. The most frequent come first. */
  unknownIn(rows: readonly Cells[]): UnknownValues {
    const found: Record<ValueKind, string[]> = { services: [], staff: [], statuses: [] };
    const { mapping, service: forAll } = this.#options;
    for (const cells of rows) {
      for (const column of STATUS_COLUMNS) {
        const cell = filled(cells[column]);
        if (cell && statusOfCell(column, cell) === null) found.statuses.push(cell);
      }
      if (statusIn(cells, mapping) === "cancelled") continue;
      if (cells.service && !forAll && !this.isService(cells.service)) found.services.push(cells.service);
      const service = this.serviceIn(cells);
      const takesStaff = service !== null && !isRefusal(service) && service.staff.length > 0;
      const who = filled(cells.staff) ?? (takesStaff ? filled(cells.host) : undefined);
      if (who && service && isRefusal(this.#findPerson(who)) && !ANYONE.includes(keyOf(who))) found.staff.push(who);
    }
    const counted = (values: string[]): UnknownValues[ValueKind] =>
      [...Map.groupBy(values, (value) => value)]
        .map(([value, { length }]) => ({ value, rows: length }))
        .sort((a, b) => b.rows - a.rows)
        .slice(0, SHEET_LIMITS.mappedValues);
    return { services: counted(found.services), staff: counted(found.staff), statuses: counted(found.statuses) };
  }
}
