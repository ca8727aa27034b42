import type { en } from "./en.ts";

export const ja: typeof en = {
  reasons: {
    not_empty:
      "バックアップは、サービスも予約もない環境にのみ復元できます。ローカルでは、新しいDATA_DIRとSAMPLE_DATA=offで起動してください。",
    other_link_secret:
      "LINK_SECRETがバックアップ元と異なるため、発行済みの専用リンクが使えなくなります。LINK_SECRETを元の値（元のDATA_DIRのsecrets/、またはデプロイに使ったフォルダーの.deployed/にあります）に設定し、再起動するか `wrangler secret put LINK_SECRET` を実行してから、もう一度復元してください。",
    backup_too_new:
      "このバックアップの形式はバージョン{version}ですが、このリリースは{limit}までしか読み込めません。先にアップグレードしてください。",
    backup_schema_too_new:
      "新しいリリースのバックアップです（マイグレーション数はバックアップが{version}、この環境が{limit}）。先にアップグレードしてください。",
    other_restore: "別のバックアップの復元が途中です。そのファイルで再実行するか、新しい環境を使ってください。",
    no_restore: "このバックアップの復元は開始されていません。先に開始してください。",
    bad_record: "バックアップのこの部分の{line}行目を復元できません：{cause}",
  },
};
