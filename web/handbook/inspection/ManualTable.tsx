import type { JSX } from "preact";
import { ROLES } from "../../../domain/core/routes/endpoint.ts";
import type { ManualCard } from "../../../domain/handbook/schemas.ts";
import { inspectionPath, MANUAL_STATUSES } from "../../../domain/handbook/vocabulary.ts";
import { mayActAs } from "../../staff/session.ts";
import { Link } from "../../ui/router.tsx";
import { Empty } from "../../ui/states.tsx";
import { formatUpdated } from "../Facts.tsx";
import { chosen, Filter, TYPE_OPTIONS } from "../filters.tsx";
import { handbook, typeNames } from "../strings.ts";
import { inspection } from "./strings.ts";
import { Table } from "./Table.tsx";

const { fields } = handbook;

export function InspectionLink({ manual }: { manual: ManualCard }): JSX.Element {
  return (
    <Link href={inspectionPath(manual.slug)}>
      <span lang={manual.language}>{manual.title}</span>
    </Link>
  );
}

export function ManualTable({ manuals }: { manuals: ManualCard[] }): JSX.Element {
  if (manuals.length === 0) return <Empty>{handbook.noManuals}</Empty>;
  const sections = new Map(manuals.map(({ section }) => [section.key, { value: section.key, label: section.title }]));
  const filters = [
    { name: "type", label: fields.manualType, options: TYPE_OPTIONS, of: (each: ManualCard) => each.manualType },
    {
      name: "section",
      label: fields.section,
      options: [...sections.values()],
      of: (each: ManualCard) => each.section.key,
    },
    {
      name: "visibility",
      label: fields.visibility,
      options: ROLES.filter(mayActAs).map((value) => ({ value, label: handbook.readers[value] })),
      of: (each: ManualCard) => each.visibility,
    },
    {
      name: "status",
      label: fields.status,
      options: MANUAL_STATUSES.map((value) => ({ value, label: handbook.statuses[value] })),
      of: (each: ManualCard) => each.status,
    },
  ];
  const shown = manuals.filter((manual) =>
    filters.every(({ name, options, of }) => [undefined, of(manual)].includes(chosen<string>(name, options))),
  );
  return (
    <>
      <div class="handbook-filters">
        {filters.map(({ name, label, options }) => (
          <Filter key={name} name={name} label={label} options={options} />
        ))}
      </div>
      <p class="muted" role="status">
        {handbook.manuals(shown.length)}
      </p>
      {shown.length === 0 ? (
        <Empty>{inspection.noMatch}</Empty>
      ) : (
        <Table
          label={inspection.manuals}
          columns={[
            fields.title,
            fields.manualType,
            fields.visibility,
            fields.status,
            fields.version,
            fields.updatedAt,
          ]}
          rows={shown.map((manual) => [
            <InspectionLink key="title" manual={manual} />,
            typeNames[manual.manualType],
            handbook.readers[manual.visibility],
            handbook.statuses[manual.status],
            manual.version,
            formatUpdated(manual.updatedAt),
          ])}
        />
      )}
    </>
  );
}
