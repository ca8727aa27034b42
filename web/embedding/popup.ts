import { element } from "./element.ts";
import { createFrame } from "./frame.ts";
import type { EmbedText } from "./strings/en.ts";

const TARGET = "min-height:44px;padding:0 18px;font:inherit;cursor:pointer";
const DIALOG = [
  "width:min(60rem,100vw - 16px);max-width:none;max-height:calc(100dvh - 16px);margin:auto;padding:0;border:0",
  "border-radius:12px;overflow:auto;background:Canvas;color:CanvasText;box-shadow:0 0 0 100vmax #0008",
].join(";");

function createDialog(address: URL, text: EmbedText, opener: HTMLElement): HTMLDialogElement {
  const dialog = element("dialog", { ariaLabel: text.book, onclose: () => opener.focus() }, DIALOG);
  dialog.style.colorScheme = address.searchParams.get("theme") ?? "light dark";
  const close = (): void => dialog.close();
  const button = element(
    "button",
    { type: "button", textContent: text.close, onclick: close },
    `${TARGET};display:block;position:sticky;top:4px;margin:4px 4px 4px auto;border:0;border-radius:8px;background:Canvas;color:inherit`,
  );
  dialog.append(button, createFrame(address, text, close));
  return document.body.appendChild(dialog);
}

/** A button that opens the booking pages in a dialog. They load on the first press, and keep their place after it. */
export function createPopup(address: URL, text: EmbedText): HTMLElement {
  const opener = element(
    "button",
    { type: "button", className: "booking-spell-button", textContent: text.book, ariaHasPopup: "dialog" },
    TARGET,
  );
  let dialog: HTMLDialogElement | undefined;
  opener.onclick = () => {
    dialog ??= createDialog(address, text, opener);
    dialog.showModal();
  };
  return opener;
}
