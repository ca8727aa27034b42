import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    sheet_too_large: "ファイルは{limit} MBまでです。分割して取り込んでください。",
    sheet_too_long: "ファイルは{limit}行までです。分割して取り込んでください。",
    sheet_empty: "ファイルが空です。",
    sheet_workbook:
      "圧縮ファイル、または破損・保護された、もしくは未対応の形式のブックです。圧縮ファイルは先に展開してください。ブックはパスワードなしの.xlsxか「CSV UTF-8」で保存してください。",
    sheet_binary: "取り込めない種類のファイルです。.xlsxか「CSV UTF-8」で保存して取り込んでください。",
    sheet_encoding_unclear: "文字コードを判別できません。文字コードを選ぶか、「CSV UTF-8」で保存してください。",
    sheet_encoding_wrong: "{encoding}として読み込めません。別の文字コードを選ぶか、「CSV UTF-8」で保存してください。",
    sheet_columns_missing:
      "次の列が見つかりません：{columns}。予約にはservice、date、time、name、およびemailかphoneの列が、顧客リスト（kind: customers）にはnameとemailかphoneの列が必要です。",
    sheet_column_twice: "見出し「{heading}」の列が2つあります。使う列を指定するか、一方を削除してください。",
    sheet_open_quote: "{row}行目の引用符が閉じていないため、それ以降の行を読み込めません。",
    sheet_date_order:
      "{row}行目の「{value}」は、年・月・日の順序を判別できません。日付の順序（dateOrder: dmy、mdy、ymd）を選んでください。",
    sheet_no_year:
      "{row}行目の「{value}」に年がありません。ファイルの日付がいつ以降のものか（datesFrom）を指定してください。",
    sheet_which_date:
      "「{heading}」は予約を受け付けた日、「{other}」は利用日の可能性があります。利用日の列を指定してください。",
    sheet_which_sheet: "取り込むシート（sheet）を選んでください：{sheets}",
    sheet_unpacked_too_large: "ブックは展開後{limit} MBまでです。「CSV UTF-8」で保存するか、分割してください。",
    sheet_too_far:
      "ブックは{sheets}シート、各{rows}行・{columns}列までです。「CSV UTF-8」で保存するか、分割してください。",
    sheet_bad_calendar: "カレンダーファイル（.ics）が破損しているか、途中で切れています。もう一度出力してください。",
    sheet_no_events: "カレンダーファイル（.ics）に予定がありません。",
    sheet_bad_form: "フォームの「file」にファイルを、「mapping」に{limit} kBまでのJSONで対応付けを指定してください。",
    sheet_stale_step:
      "このサイトで作成された手順ではないか、サービスが削除されています。ファイルを読み込み直してください。",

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
    row_no_year: "「{value}」に年がありません。年を付けるか、いつ以降の日付かを指定してください。",
    row_other_weekday: "「{value}」は、指定した年では曜日が合いません。",
    row_ends_first: "終了「{value}」が開始より後になっていません。",
    row_odd_length: "所要時間が{minutes}分になります。予約は{least}分から{most}分までです。",
    row_contact_shared: "{value}さんと連絡先が同じで、メモを合わせると長すぎます。",
    row_all_day: "終日の予定は予約として取り込めません。休業日であれば、休業を登録してください。",
    row_bad_event: "この予定の日時を読み取れません。",
    row_odd_repeat: "この予定の繰り返し方には対応していません。個別に予約してください。",
  },
};
