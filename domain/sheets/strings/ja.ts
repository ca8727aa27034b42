import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    sheet_too_large: "ファイルは{limit} MBまでです。分割して取り込んでください。",
    sheet_too_long: "ファイルは{limit}行までです。分割して取り込んでください。",
    sheet_empty: "ファイルが空です。",
    sheet_workbook: "ブック（.xlsxなど）または圧縮ファイルです。「CSV UTF-8」で保存して取り込んでください。",
    sheet_binary: "テキストファイルではありません。「CSV UTF-8」で保存して取り込んでください。",
    sheet_encoding_unclear: "文字コードを判別できません。文字コードを選ぶか、「CSV UTF-8」で保存してください。",
    sheet_encoding_wrong: "{encoding}として読み込めません。別の文字コードを選ぶか、「CSV UTF-8」で保存してください。",
    sheet_columns_missing: "次の見出しがありません：{columns}。service、date、time、name、emailの列が必要です。",
    sheet_column_twice: "見出し「{heading}」の列が2つあります。一方の名前を変えるか削除してください。",
    sheet_open_quote: "{row}行目の引用符が閉じていないため、それ以降の行を読み込めません。",
    sheet_date_order:
      "{row}行目の「{value}」は、月と日のどちらが先か判別できません。日付の順序（dateOrder: dmy または mdy）を選んでください。",

    row_too_wide: "見出しよりセルが多い行です。区切り文字を含む文字列は引用符で囲んでください。",
    row_bad_date: "「{value}」は日付ではありません。2038-06-15の形式で入力してください。",
    row_other_order: "「{value}」は選択した日付の順序に合いません。",
    row_bad_time: "「{value}」は時刻ではありません。09:30の形式で入力してください。",
    row_two_times: "「{value}」が同じ行の別のセルと矛盾しています。",
    row_no_such_time: "夏時間の開始により、{zone}にこの時刻は存在しません。",
    row_repeated_time: "夏時間の終了により、{zone}ではこの時刻が2回あります。02:30+01:00のように時差を付けてください。",
    row_bad_number: "「{value}」は整数ではありません。",
    row_unknown: "「{value}」は登録されていません。",
    row_name_shared: "「{value}」という名前が複数あります。識別名で指定してください。",
    row_not_a_booking: "仮押さえとキャンセル待ちは取り込まれません。",
    row_rounded_phone: "表計算ソフトが番号を{value}に丸めています。列の書式を文字列にして入力し直してください。",
    row_no_contact: "メールアドレスか電話番号を入力してください。",
  },
};
