import type { ComponentChildren, JSX } from "preact";
import { Byline } from "../desk/replay/Byline.tsx";
import { Marker } from "../desk/replay/Marker.tsx";
import type { Look } from "../desk/replay/stop.ts";
import type { Told } from "./wording.ts";
import "./ChangeRow.css";

interface RowProps {
  look: Look;
  isCurrent?: boolean;
  onClick: () => void;
  children: ComponentChildren;
}

/** An item of a `change-list`: a mark, and lines of text beside it. */
export function MarkedRow({ look, isCurrent, onClick, children }: RowProps): JSX.Element {
  return (
    <li>
      <button type="button" aria-current={isCurrent && "step"} onClick={onClick}>
        <Marker look={look} isAhead={false} />
        <span class="change-lines">{children}</span>
      </button>
    </li>
  );
}

export function ChangeRow({ told, ...row }: { told: Told } & Omit<RowProps, "look" | "children">): JSX.Element {
  return (
    <MarkedRow look={told.look} {...row}>
      <span>
        <strong>{told.name}</strong> · {told.title}
      </span>{" "}
      <span>{told.detail}</span> <Byline actor={told.actor} moment={told.moment} />
    </MarkedRow>
  );
}
