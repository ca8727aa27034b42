import type { ButtonHTMLAttributes, CSSProperties, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { minutesOf } from "../../../../domain/diary/openings.ts";
import type { Block, Lane } from "../../../../domain/diary/routes.ts";
import { formatDuration, formatTimeRange } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { misfitText } from "../../misfits/strings.ts";
import { type Drawing, isOpened, openingOf } from "../drawing.ts";
import { Glyph } from "../Glyph.tsx";
import { diary as text } from "../strings.ts";
import { accountOfAll, isWholeIn, neighboursOf, partsOf } from "../visits.ts";
import { blockTitle } from "../wording.ts";
import { tintOfBlock } from "./colours.ts";
import { heldSeatsIn } from "./holds.ts";
import { type Mark, marksOf, visitMark } from "./marks.ts";
import type { Piece } from "./pieces.ts";
import "./BlockCard.css";

interface Props extends Pick<ButtonHTMLAttributes, "children" | "onPointerDown" | "onKeyDown" | "aria-describedby"> {
  piece: Piece;
  lane: Lane;
  drawing: Drawing;
  /** Where it goes on the timeline. */
  style?: CSSProperties;
  isLifted?: boolean;
  /** Its start is written beside it, so it tells its length instead of its times. */
  isListed?: boolean;
}

export function MarkBadge({ kind, words, count }: Mark): JSX.Element {
  return (
    <span class="diary-mark" data-mark={kind}>
      <Glyph name={kind} />
      {count !== undefined && <span class="diary-mark-count" data-count={count} aria-hidden="true" />}
      <span class="diary-mark-words">{words} </span>
    </span>
  );
}

/** What stands beside the name. A service's own lane tells the person or room instead. */
function subjectOf(block: Block, lane: Lane): string {
  if (block.isClass) return text.seats(block.seats, block.capacity);
  return (lane.kind === "service" && block.resourceNames[0]) || block.serviceName;
}

/** What the lane and the marks do not say already. */
function factsOf(block: Block, lane: Lane, marks: Mark[], time: string): string {
  const { guest, seats } = block;
  const { balanceMinor = 0, currency = "" } = guest?.account ?? {};
  const isToPay = balanceMinor > 0 && !marks.some(({ kind }) => kind === "owing");
  return [
    time,
    ...block.resourceNames.filter((name) => name !== lane.name && name !== subjectOf(block, lane)),
    ...(guest && seats > 1 ? [common.people(seats)] : []),
    ...(isToPay ? [text.toPay(formatMoney(balanceMinor, currency))] : []),
  ].join(" · ");
}

/** Where the guest comes from and goes on to, if that is not drawn right beside it. */
function linksOf({ block, toMs, joinsAbove, joinsBelow, isResumed }: Piece, { visits }: Drawing): string[] {
  const { before, after } = neighboursOf(block, visits);
  const nameOf = ({ serviceName, staff, resourceNames: [person] }: Block): string =>
    staff && person && staff !== block.staff ? text.visit.with(serviceName, person) : serviceName;
  return [
    ...(before && !joinsAbove && !isResumed ? [text.visit.after(nameOf(before))] : []),
    ...(after && !joinsBelow && toMs === block.toMs ? [text.visit.next(nameOf(after))] : []),
  ];
}

/** What a piece that goes on from another still shows. The rest was said above it. */
const OWN_MARKS: readonly Mark["kind"][] = ["changed", "stranded"];

/** The name and the marks are always whole. The rest shows as far as there is room. */
export function BlockCard({
  piece,
  lane,
  drawing,
  style,
  isLifted,
  isListed,
  children,
  ...attributes
}: Props): JSX.Element {
  const { calendar, visits, zone, nowMs, changed } = drawing;
  const parts = partsOf(piece.block, visits);
  const { guest } = piece.block;
  const block = guest?.visit
    ? { ...piece.block, guest: { ...guest, account: accountOfAll(parts, calendar) } }
    : piece.block;
  const goesOn = piece.joinsAbove || piece.isResumed;
  const isChanged = block.references.some((reference) => changed.includes(reference));
  const states = marksOf(block, nowMs, isChanged, heldSeatsIn(block, lane));
  const links = linksOf(piece, drawing);
  const marks = [
    ...(!goesOn && !isWholeIn(parts, lane) ? [visitMark(block, parts)] : []),
    ...states.filter(({ kind }) => !goesOn || OWN_MARKS.includes(kind)),
  ];
  const title = blockTitle(block);
  const subject = piece.isResumed ? text.resumed(block.serviceName) : subjectOf(block, lane);
  // Every block is drawn again at each step of a drag, and writing times is the slow part of that.
  const time = useMemo(
    () => (isListed ? formatDuration(minutesOf(piece)) : formatTimeRange(piece.fromMs, piece.toMs, zone)),
    [piece.fromMs, piece.toMs, zone],
  );
  const facts = goesOn ? time : factsOf(block, lane, marks, time);
  const warnings = [...(block.misfit ? [misfitText.reasons[block.misfit]] : []), ...(goesOn ? [] : block.alerts)];
  return (
    <button
      {...attributes}
      type="button"
      class="diary-block diary-tinted"
      style={{ ...style, ...tintOfBlock(block, calendar) }}
      title={[title, subject, facts, ...marks.map(({ words }) => words), ...links, ...warnings].join("\n")}
      aria-current={parts.some((part) => isOpened(part, drawing.opened))}
      data-stop
      data-key={block.key}
      data-marks={states.map(({ kind }) => kind).join(" ")}
      data-many-marks={marks.length > 2}
      data-class={block.isClass}
      data-empty={block.bookings === 0}
      data-lifted={isLifted}
      data-joins-above={piece.joinsAbove}
      data-joins-below={piece.joinsBelow}
      data-in-pause={piece.isInPause}
      onClick={() => drawing.open(openingOf(block))}
    >
      <span class="diary-block-head">
        {piece.joinsAbove ? (
          <>
            <span class="visually-hidden">{title} </span>
            <span class="diary-name diary-segment">+ {block.serviceName}</span>
          </>
        ) : (
          <>
            <strong class="diary-name">{title}</strong> <span class="diary-block-subject">{subject}</span>
          </>
        )}{" "}
        {marks.length > 0 && (
          <span class="diary-marks">
            {marks.map((mark) => (
              <MarkBadge key={mark.kind} {...mark} />
            ))}
          </span>
        )}
      </span>
      <span class="diary-block-lines">
        {warnings.length > 0 && <span class="diary-block-warnings">{warnings.join(" · ")} </span>}
        {!block.isClass && !piece.joinsAbove && (
          <span class="diary-block-service" data-words={subject} aria-hidden="true" />
        )}
        <span>{facts}</span>
        {links.length > 0 && <span class="diary-block-links"> {links.join(" · ")}</span>}
      </span>
      {children}
    </button>
  );
}
