/** Each group is the everyday form of a kanji, then the old and variant forms that names are also written in. */
const GROUPS = `
  高髙 崎﨑嵜㟢碕 辺邊邉 斉斎齋齊 沢澤 浜濱濵 島嶋嶌嶹 吉𠮷 土𡈽圡 柳栁 桜櫻 広廣 国國圀 徳德悳 恵惠
  栄榮 真眞 竜龍 滝瀧 関關 条條 富冨 峰峯 野埜 館舘 淵渕渊 桑桒 松枩柗 杉杦 梅楳 船舩 曽曾 蔵藏
  寿壽 実實 万萬 与與 礼禮 豊豐 黒黑 瀬瀨 頼賴 薮藪籔 桧檜 槙槇 篭籠 岳嶽 岩巖巌嵓 塩鹽 亀龜 円圓
  園薗 会會 学學 覚覺 楽樂 気氣 亜亞 為爲 壱壹 稲稻 衛衞 駅驛 縁緣 応應 横橫 奥奧 温溫 穏穩 仮假
  絵繪 勧勸 観觀 歓歡 寛寬 巻卷 帰歸 亘亙 旧舊 挙擧 峡峽 狭狹 郷鄕 暁曉 尭堯 勲勳 薫薰 径徑 経經
  継繼 渓溪 蛍螢 鶏鷄 芸藝 県縣 倹儉 剣劍劔剱 検檢 顕顯 権權 厳嚴 呉吳 娯娛 恒恆 晃晄 黄黃 鉱鑛
  号號 済濟 雑雜 参參 児兒 爾尓 釈釋 収收 従從 渋澁澀 獣獸 縦縱 粛肅 処處 緒緖 叙敍 将將 渉涉 焼燒
  奨奬 乗乘 浄淨 畳疊 穣穰 譲讓 嬢孃 醸釀 慎愼 晋晉 尽盡 図圖 粋粹 穂穗 随隨 数數 静靜 清淸 青靑
  摂攝 専專 浅淺 戦戰 繊纖 禅禪 双雙 壮壯 荘莊 総總 聡聰 争爭 巣巢 増增 続續 帯帶 台臺 択擇 団團
  弾彈 遅遲 昼晝 鋳鑄 庁廳 聴聽 鎮鎭 鉄鐵 転轉 伝傳 灯燈 当當 党黨 闘鬪 読讀 内內 弐貳 拝拜 売賣
  麦麥 発發 姫姬 彦彥 払拂 仏佛 並竝 弁辨辯瓣 歩步 宝寶 毎每 満滿 弥彌 薬藥 予豫 余餘 誉譽 揺搖
  様樣 謡謠 遥遙 瑶瑤 来來 覧覽 両兩 猟獵 緑綠 凛凜 涙淚 塁壘 励勵 霊靈 齢齡 暦曆 歴歷 恋戀 錬鍊
  炉爐 労勞 楼樓 禄祿 録錄 湾灣 戸戶 尚尙 悦悅 鋭銳 説說 税稅 虚虛 教敎 既旣 即卽 飲飮 間閒 脇𦚰
  橋槗𣘺 柿柹 芦蘆 鴎鷗 鴬鶯 鯵鰺 蝉蟬 祢禰 祷禱 莱萊 蒋蔣 繍繡 麺麵 沖冲 涼凉 秋穐龝 和咊 昂昻
  鶴靏靍鸖 隠隱 桟棧 舗舖鋪 萌萠 翠翆
`;

const EVERYDAY = new Map(
  GROUPS.trim()
    .split(/\s+/)
    .flatMap(([everyday = "", ...variants]) => variants.map((variant) => [variant, everyday] as const)),
);

/** Also without the selectors that pick one glyph of a kanji, and with the repeat mark written out. */
export const everydayKanji = (text: string): string =>
  text
    .replace(/\p{Variation_Selector}/gu, "")
    .replace(/\p{Script=Han}/gu, (kanji) => EVERYDAY.get(kanji) ?? kanji)
    .replace(/(.)々/gu, "$1$1");
