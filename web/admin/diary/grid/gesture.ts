// Tells a drag from a click, and on a touch screen from a scroll.

export interface Point {
  x: number;
  y: number;
}

export interface Gesture {
  start: () => void;
  move: (point: Point) => void;
  end: (isDropped: boolean) => void;
}

const LONG_PRESS_MS = 350;
const MOUSE_SLACK_PX = 4;
const FINGER_SLACK_PX = 10;

/** The click that ends a drag would open whatever lies under it. */
function swallowClick(): void {
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("click", swallow, { capture: true, once: true });
  setTimeout(() => removeEventListener("click", swallow, { capture: true }));
}

/** A mouse drags once it has moved. A finger drags once it has rested, and until then may scroll. */
export function followPointer(down: PointerEvent, gesture: Gesture): void {
  const isFinger = down.pointerType !== "mouse";
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false, capture: true };
  const rest = isFinger ? setTimeout(start, LONG_PRESS_MS) : undefined;
  let state: "pressed" | "dragging" | "escaped" = "pressed";
  let hasMoved = false;

  function start(): void {
    state = "dragging";
    gesture.start();
  }

  function stop(isDropped: boolean): void {
    clearTimeout(rest);
    listening.abort();
    if (state !== "pressed") swallowClick();
    if (state === "dragging") gesture.end(isDropped);
  }

  function onMove({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId !== down.pointerId) return;
    hasMoved ||= Math.hypot(x - down.clientX, y - down.clientY) > (isFinger ? FINGER_SLACK_PX : MOUSE_SLACK_PX);
    if (!hasMoved) return;
    if (state === "pressed") (isFinger ? () => stop(false) : start)();
    if (state === "dragging") gesture.move({ x, y });
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || state !== "dragging") return;
    event.preventDefault();
    state = "escaped";
    gesture.end(false);
  }

  function holdStill(event: Event): void {
    if (state !== "pressed" && event.cancelable) event.preventDefault();
  }

  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", ({ pointerId }) => pointerId === down.pointerId && stop(true), options);
  addEventListener("pointercancel", ({ pointerId }) => pointerId === down.pointerId && stop(false), options);
  addEventListener("keydown", onKey, options);
  addEventListener("contextmenu", (event) => (isFinger ? event.preventDefault() : stop(false)), options);
  // A touch stays with the element where it began, even once the diary has turned to another day without it.
  down.target?.addEventListener("touchmove", holdStill, options);
}
