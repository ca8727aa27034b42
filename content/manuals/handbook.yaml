# The Japanese is model-made.
sections:
  - key: front-desk
    title: { en: Front desk, ja: 受付 }
    description:
      en: The work of an ordinary day, from signing in to signing out.
      ja: ログインからログアウトまで、ふだんの一日の業務です。
    chapters:
      - key: every-day
        title: { en: Every day, ja: 毎日の業務 }
  - key: trouble
    title: { en: Out of the ordinary, ja: いつもと違うとき }
    description:
      en: What to do when the day does not go as planned.
      ja: 予定どおりに進まない日の対応です。
    chapters:
      - key: busy-days
        title: { en: Busy days, ja: 混雑する日 }
      - key: mishaps
        title: { en: Mishaps, ja: トラブル }
  - key: administration
    title: { en: Running the installation, ja: システムの運用 }
    description:
      en: Keeping the records safe, and removing them when a guest asks.
      ja: 記録を安全に保ち、お客様の依頼に応じて消去します。
    chapters:
      - key: backups
        title: { en: Safe copies, ja: データの保全 }
      - key: personal-data
        title: { en: Guests' rights, ja: お客様の権利 }
  - key: kitchen
    title: { en: Kitchen, ja: 給湯室 }
    description:
      en: Recipes for what you serve to guests.
      ja: お客様にお出しするもののレシピです。
    chapters: []
flows:
  - key: a-day-at-the-desk
    title: { en: A day at the desk, ja: 受付の一日 }
    description:
      en: The day's work in order. Read this first if you are new.
      ja: 一日の業務を順にたどります。はじめての方はここからお読みください。
    visibility: staff
  - key: when-things-go-wrong
    title: { en: When things go wrong, ja: 困ったときは }
    description:
      en: Read these on a quiet day, before you need them.
      ja: 必要になる前に、手の空いた日に読んでおきましょう。
    visibility: staff
  - key: looking-after-the-data
    title: { en: Looking after the data, ja: データを守る }
    description:
      en: An admin's duties, from the weekly routine to the rare request.
      ja: 毎週の作業からまれな依頼まで、管理者の仕事をたどります。
    visibility: admin
