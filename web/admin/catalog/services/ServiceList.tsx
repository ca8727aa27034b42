import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import { formatDuration } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { Link } from "../../../ui/router.tsx";
import { Empty, Notice } from "../../../ui/states.tsx";
import { catalog } from "../../editing/strings.ts";
import { groupsOf } from "./categories.ts";
import { namesOf } from "./describe.ts";
import { services as words } from "./strings.ts";
import { useOrder } from "./useOrder.ts";
import { lacksLink } from "./whereabouts.ts";
import "./ServiceList.css";

const text = words.list;

const MOVES = [
  { step: -1, label: text.up },
  { step: 1, label: text.down },
];

interface ListProps {
  services: SavedService[];
  resources: SavedResource[];
}

function About({ service, resources }: { service: SavedService; resources: SavedResource[] }): JSX.Element {
  const { slug, name, duration, price, capacityUnit } = service;
  const facts = [
    capacityUnit === "seats" && words.summaries.units.seats,
    formatDuration(duration.default),
    price && formatMoney(price.amountMinor, price.currency),
    namesOf([...service.staff, ...service.resources], resources),
  ];
  return (
    <div class="service-about">
      <Link href={`/admin/services/${slug}`} aria-label={catalog.editNamed(name)}>
        {name}
      </Link>{" "}
      {!service.active && !service.archived && <span class="switched-off">{words.summaries.deskOnly}</span>}
      <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
      {!service.archived && lacksLink(service, { resources }) && <p class="switched-off">{words.summaries.noLink}</p>}
    </div>
  );
}

interface MovesProps {
  name: string;
  index: number;
  count: number;
  onMove: (to: number) => void;
}

function Moves({ name, index, count, onMove }: MovesProps): JSX.Element {
  return (
    <div class="service-moves">
      {MOVES.map(({ step, label }) => (
        <Button
          key={step}
          variant="quiet"
          aria-label={label(name)}
          busy={index + step < 0 || index + step >= count}
          onClick={() => onMove(index + step)}
        >
          <Icon name={step < 0 ? "left" : "right"} />
        </Button>
      ))}
    </div>
  );
}

interface GroupProps extends ListProps {
  label: string;
  onMove: (service: SavedService, to: number) => void;
  onArchive: (service: SavedService) => void;
}

/** The services of one category. A row moves among them by its arrows, or by dragging. */
function Group({ services, resources, label, onMove, onArchive }: GroupProps): JSX.Element {
  const [drag, setDrag] = useState<{ service: SavedService; to: number }>();

  function dragOver(event: DragEvent, to: number): void {
    if (!drag) return;
    event.preventDefault();
    if (drag.to !== to) setDrag({ ...drag, to });
  }

  function drop(event: DragEvent, to: number): void {
    event.preventDefault();
    if (drag && services[to] !== drag.service) onMove(drag.service, to);
  }

  const from = drag ? services.indexOf(drag.service) : -1;
  return (
    <ol class="card ruled-list service-list" aria-label={label}>
      {services.map((service, index) => (
        <li
          key={service.slug}
          draggable
          data-drop={drag?.to === index && index !== from ? (index < from ? "before" : "after") : undefined}
          onDragStart={() => setDrag({ service, to: index })}
          onDragOver={(event) => dragOver(event, index)}
          onDrop={(event) => drop(event, index)}
          onDragEnd={() => setDrag(undefined)}
        >
          <Moves name={service.name} index={index} count={services.length} onMove={(to) => onMove(service, to)} />
          <About service={service} resources={resources} />
          <div class="service-actions">
            {service.active && (
              <a class="button quiet" href={`/book/${service.slug}`} aria-label={words.bookingPageOf(service.name)}>
                {words.bookingPage}
              </a>
            )}
            <Link
              class="button quiet"
              href={`/admin/new-service?copy=${service.slug}`}
              aria-label={text.duplicateNamed(service.name)}
            >
              {text.duplicate}
            </Link>
            <Button variant="quiet" aria-label={text.archiveNamed(service.name)} onClick={() => onArchive(service)}>
              {text.archive}
            </Button>
          </div>
        </li>
      ))}
    </ol>
  );
}

interface Props extends ListProps {
  onArchive: (service: SavedService) => void;
  onOrdered: () => Promise<void>;
}

const movedTo = <Item,>(items: Item[], item: Item, index: number): Item[] =>
  items.filter((each) => each !== item).toSpliced(index, 0, item);

/** The services on offer by category, in the order that guests and staff see. */
export function ServiceList({ resources, onArchive, onOrdered, ...given }: Props): JSX.Element {
  const { services, reorder, failure } = useOrder(given.services, onOrdered);
  const [moved, setMoved] = useState("");
  // A row that is moved in the page loses the focus, and a second press should move it further.
  const focused = useRef<Element | null>(null);
  useLayoutEffect(() => {
    if (focused.current instanceof HTMLElement) focused.current.focus();
    focused.current = null;
  });

  function arrange(arranged: SavedService[][], news: string): void {
    focused.current = document.activeElement;
    reorder(arranged.flat());
    setMoved(news);
  }

  if (services.length === 0) return <Empty>{text.allArchived}</Empty>;
  const { loose, categories } = groupsOf(services);
  const groups = loose.length > 0 ? [loose, ...categories] : categories;
  return (
    <>
      {failure && <Notice tone="danger">{text.notMoved(failure.detail)}</Notice>}
      {groups.map((group, index) => {
        const category = group[0]?.category;
        const moveCategory = (name: string, to: number): void =>
          arrange([loose, ...movedTo(categories, group, to)], text.moved(name, to + 1, categories.length));
        const moveService = (service: SavedService, to: number): void =>
          arrange(groups.with(index, movedTo(group, service, to)), text.moved(service.name, to + 1, group.length));
        return (
          <div key={category ?? ""}>
            {category && (
              <div class="service-category">
                <h2>{category}</h2>
                {categories.length > 1 && (
                  <Moves
                    name={text.category(category)}
                    index={categories.indexOf(group)}
                    count={categories.length}
                    onMove={(to) => moveCategory(category, to)}
                  />
                )}
              </div>
            )}
            <Group
              services={group}
              label={category ?? text.offered}
              onMove={moveService}
              {...{ resources, onArchive }}
            />
          </div>
        );
      })}
      <p class="visually-hidden" role="status">
        {moved}
      </p>
    </>
  );
}

export function ArchivedServices({
  services,
  resources,
  onBringBack,
}: ListProps & { onBringBack: (service: SavedService) => void }): JSX.Element | null {
  if (services.length === 0) return null;
  return (
    <details class="archived-services">
      <summary>{text.archived(services.length)}</summary>
      <ul class="card ruled-list">
        {services.map((service) => (
          <li key={service.slug} class="action-row">
            <About service={service} resources={resources} />
            <Button aria-label={text.bringBackNamed(service.name)} onClick={() => onBringBack(service)}>
              {text.bringBack}
            </Button>
          </li>
        ))}
      </ul>
    </details>
  );
}
