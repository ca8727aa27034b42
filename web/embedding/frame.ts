import { element } from "./element.ts";
import type { FrameMessage, HostMessage } from "./messages.ts";
import type { EmbedText } from "./strings/en.ts";

const HELLO: HostMessage = { type: "booking-spell:hello" };

/** The booking pages in a frame that follows their height. */
export function createFrame(address: URL, text: EmbedText, onEscape?: () => void): HTMLElement {
  const frame = element(
    "iframe",
    { src: address.href, title: text.book, allow: "clipboard-write" },
    "display:block;width:100%;height:36rem;border:0;border-radius:12px",
  );
  // Stays where the frame never answers, as on a site that is not allowed.
  const wayOut = element("a", { href: address.href, target: "_blank", textContent: text.openPage });
  const box = element("div", { className: "booking-spell" });
  box.append(frame, wayOut);

  addEventListener("message", ({ origin, source, data }: MessageEvent<FrameMessage | null>) => {
    if (origin !== address.origin || source !== frame.contentWindow) return;
    switch (data?.type) {
      case "booking-spell:ready":
        wayOut.remove();
        return frame.contentWindow?.postMessage(HELLO, address.origin);
      case "booking-spell:resized":
        return frame.style.setProperty("height", `${data.heightPx}px`);
      case "booking-spell:navigated": {
        const top = Math.max(0, box.closest("dialog")?.getBoundingClientRect().top ?? 0);
        return frame.getBoundingClientRect().top < top ? frame.scrollIntoView() : undefined;
      }
      case "booking-spell:escape":
        return onEscape?.();
      case "booking-spell:booked": {
        const detail = { service: data.service, status: data.status };
        return box.dispatchEvent(new CustomEvent(data.type, { bubbles: true, detail }));
      }
    }
  });
  return box;
}
