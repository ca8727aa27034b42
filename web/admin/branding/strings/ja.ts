import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "お客様に表示される内容を設定します。空欄の項目は初期設定のままです。",
  labels: { name: "事業者名", accent: "アクセントカラー", consentText: "同意文", contact: "お問い合わせ先" },
  hints: {
    name: "各ページの上部とトップページに表示されます。",
    accent: "ボタンやリンクの色です（例：#1f7a5c）。読みにくい場合は明るさを調整します。",
    consentText: "予約の前にお客様に同意していただく内容です。",
    contact: "お問い合わせをお願いする箇所に表示する、電話番号やアドレスです。",
  },
  pickColour: "色を選ぶ",
  save: "設定を保存",
  saved: "設定を保存しました。",

  preview: "プレビュー",
  schemes: { light: "ライト", dark: "ダーク" },
  adjusted: "読みやすく調整済み",

  logo: {
    title: "ロゴ",
    hint: "ページとメールで、明るい背景と暗い背景に小さく表示されます。選ぶとすぐに保存されます。",
    choose: "画像を選ぶ",
    present: "現在のロゴ",
    remove: "ロゴを削除",
    tooLarge: (megabytes) => `画像が${megabytes} MBを超えています。小さい画像を選んでください。`,
    unreadable:
      "画像を読み込めません。PNG、JPEG、WebPのファイルを選んでください。SVGやPDFのロゴは、先にPNGで書き出してください。",
    saved: "ロゴを保存しました。",
    removed: "ロゴを削除しました。",
  },
};
