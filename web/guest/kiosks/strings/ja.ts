import type { en } from "./en.ts";

export const ja: typeof en = {
  welcome: "ようこそ",
  prompt: "QRコードをかざすか、予約番号を入力してチェックインしてください。",
  checkedIn: "チェックインが完了しました",
  next: "次の方へ",
  setUpTitle: "受付端末の設定",
  setUpText: "この画面では現在チェックインできません。ご予約の方は受付にお声がけください。",
  key: "受付端末のキーまたは設定用リンク",
  keyHint: "マネージャーが「受付端末」で発行できます。このブラウザーでログイン中のスタッフはログアウトされます。",
  notAKey: "kiosk_ で始まるキー、または設定用リンクを入力してください。",
  start: "受付を開始する",
};
