import { figure } from "../../../language/figure.ja.ts";
import type { en } from "./en.ts";

export const ja: typeof en = {
  intro: "予約をCSVファイルで取り込んだり、出力したりします。",

  importTitle: "取り込み",
  importIntro:
    "表計算ソフトの予約を取り込みます。先にプレビューを確認できます。お客様にメールは送られず、同じファイルを再度取り込んでも重複しません。",
  file: "CSVファイル",
  fileHint: (megabytes) => `service、date、time、name、emailの列が必要です（${megabytes} MBまで）。`,
  tooLarge: (megabytes) => `ファイルは${megabytes} MBまでです。分割して取り込んでください。`,
  unreadable: "ファイルを開けませんでした。選び直してください。",

  dateOrder: "このファイルの日付は、月と日のどちらが先ですか？",
  dateOrderHint: "どちらにも読める日付があります。",
  dateOrders: { dmy: "日が先（06/07は7月6日）", mdy: "月が先（06/07は6月7日）" },
  encoding: "文字コード",
  encodingHint: "プレビューが文字化けする場合は変更してください。",
  chooseEncoding: "文字コードを選択",
  encodings: {
    "utf-8": "Unicode（UTF-8）",
    "utf-16le": "Unicode（UTF-16 LE）",
    "utf-16be": "Unicode（UTF-16 BE）",
    "windows-1252": "西ヨーロッパ言語（Windows）",
    "windows-1250": "中央ヨーロッパ言語（Windows）",
    "windows-1251": "キリル文字（Windows）",
    macintosh: "西ヨーロッパ言語（Mac）",
    shift_jis: "日本語（Shift_JIS）",
    "euc-jp": "日本語（EUC-JP）",
    "euc-kr": "韓国語",
    gb18030: "簡体字中国語",
    big5: "繁体字中国語",
  },

  checking: "ファイルを確認中…",
  importing: "取り込み中…",
  progress: (done, total) => `${figure(total)}行中${figure(done)}行`,
  interrupted: "取り込みが途中で止まりました。取り込み済みの行はスキップされるため、そのまま再試行できます。",
  ready: "取り込み可能",
  imported: "取り込み済み",
  skipped: "スキップ",
  withProblems: "問題あり",
  skippedNote: "登録済み、重複、キャンセル済み、受付不可、期限切れの行はスキップされます。",
  ignored: (headings) => `次の列は取り込まれません：${headings.join("、")}`,
  nothing: "新しく取り込む予約はありません。",
  start: (count) => `${figure(count)}件を取り込む`,
  done: (count) => `予約${figure(count)}件を取り込みました。`,
  seeBookings: "予約一覧を見る",

  problems: "問題のある行",
  problemsNote: "これらの行は取り込まれません。修正して、ファイル全体をもう一度取り込んでください。",
  showAll: (count) => `${figure(count)}件すべて表示`,
  sample: "先頭の行の読み取り結果",
  row: (row) => `${row}行目`,

  exportTitle: "出力",
  exportIntro: "Excelなどで開けるCSVファイルです。日時は各サービスのタイムゾーンです。",
  download: "CSVをダウンロード",
};
