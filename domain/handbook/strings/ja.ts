import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    no_manual: "このマニュアルは見つかりません。",
    no_flow: "この業務フローは見つかりません。",
    no_revision: "この改訂は見つかりません。",
    not_files: "マニュアルは multipart/form-data で、パスを名前にして送信してください。",
    file_broken: "{path} の{line}行目：{cause}",

    manual_too_large: "ファイルは{limit}kBまでです。複数のマニュアルに分けてください。",
    manual_too_much_text: "翻訳と合わせると、保存できる文章量を超えます。複数のマニュアルに分けてください。",
    manual_unreadable: "読み込めません（{cause}）。",
    manual_path_too_long: "ファイルのパスは{limit}文字以内にしてください。",
    manual_encoding: "文字コードを判別できません。UTF-8 で保存してください。",
    manual_control_character: "この行にある、目に見えない制御文字を削除してください。",
    manual_merge_conflict: "ここからマージの競合が残っています。解消してください。",
    frontmatter_missing:
      "マニュアルの先頭には、--- の行で挟んだ項目が必要です。読み込まないファイルは、名前を _ で始めてください。",
    frontmatter_unclosed: "ここから始まる項目を閉じる --- の行がありません。",

    yaml_invalid: "YAML として読み取れません（{cause}）。字下げと引用符をお確かめください。",
    yaml_unexpected: "YAML として読み取れません。字下げを確かめ、記号で始まる文は引用符で囲んでください。",
    yaml_tab: "字下げには、タブではなく半角スペースを使ってください。",
    yaml_wide_sign: "この行に全角のコロン、または全角や特殊なスペースがあります。半角で入力し直してください。",
    yaml_key_twice: "この項目が重複しています。",
    yaml_colon: "コロンを含む文は引用符で囲んでください。項目は1行に1つずつ、字下げをそろえて書きます。",
    yaml_needs_quotes: "*、&、!、` などの記号で始まる文は、引用符で囲んでください。",
    yaml_hash:
      "# 以降が無視されてしまいます。文を引用符で囲むか、コメントであれば # の後に半角スペースを入れてください。",
    yaml_not_text: "文を指定してください。コロンを含む文や括弧で始まる文は、引用符で囲みます。",
    yaml_not_list: "ハイフンで始まる行を並べた一覧で指定してください。",
    yaml_not_keys: "「title: 見本の題名」のように、項目名と値で指定してください。",

    manual_date_ambiguous: "この日付は2通りに読めます。2038-06-15 のように年から書いてください。",
    manual_slug_reserved: "他のページのアドレスと重なります。別の slug にしてください。",
    manual_taken: "{other} と同じ値です。",
    manual_flow_pair: "operationFlow と flowOrder は、両方を指定するか、両方を省いてください。",
    manual_flow_unknown: "この業務フローは {file} にありません。",
    manual_unknown: "{slug} というマニュアルはありません。",
    too_many_manuals: "マニュアルは{limit}件までです。",
    translation_alone: "この slug を持つ他言語のマニュアルがないため、この翻訳は表示されません。",
    translation_behind: "版または手順の数が原文と異なるため、原文が表示されます。",
  },
  manualTypes: {
    procedure: "手順書",
    recipe: "レシピ",
    checklist: "チェックリスト",
    runbook: "対応手順",
    troubleshooting: "トラブル対応",
  },
};
