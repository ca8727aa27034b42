import type { en } from "./en.ts";

export const ja: typeof en = {
  title: "マニュアル",
  label: "このサービスの予約に表示する",
  hint: "各メンバーには、権限に応じて読めるものだけが表示されます。チェックはすぐに保存されます。",
  saved: "リンクを保存しました。",
  none: "マニュアルはまだありません。",
};
