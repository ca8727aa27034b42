// The studio's front page. Its Japanese is model-made.
import type { ApiCaller } from "../../api-caller.ts";
import type { Person } from "./catalog.ts";
import { coverPicture, PORTRAITS } from "./pictures.ts";

const LINES: Record<Person, [english: string, japanese: string]> = {
  amber: ["Senior stylist. Precise cuts that grow out well.", "トップスタイリスト。伸びても崩れないカットが得意です。"],
  basil: [
    "Colourist, and the patient teacher of our braiding class.",
    "カラーリスト。編み込み教室の講師も務めています。",
  ],
  coral: [
    "Stylist and skin therapist. Ask her about curls.",
    "スタイリスト兼エステティシャン。くせ毛のご相談もどうぞ。",
  ],
};

const WORDS = {
  title: "Sample Studio",
  tagline: "Unhurried hair and skin care, in a bright room above the bakery.",
  about:
    "We are three people and four chairs. Every appointment starts with a conversation and a cup of tea, and nobody is rushed out of the door.\n\nThe studio, its people and its address are made up, so book, move and cancel as you please.",
  translations: {
    ja: {
      title: "サンプルスタジオ",
      tagline: "パン屋さんの2階、明るいお部屋で、髪と肌をゆっくり整えます。",
      about:
        "スタッフ3人、椅子4脚の小さなサロンです。まずはお茶を飲みながら、ご希望をじっくり伺います。\n\nお店もスタッフも住所も架空のものです。予約、変更、キャンセルを自由にお試しください。",
    },
  },
};

const LOCATION = {
  address: "12 Example Lane\nSampleton",
  arrivalNotes: "The blue door beside the bakery, one floor up. There is a lift.",
  // A search for a made-up address would find some real one.
  mapUrl: "https://maps.example.com/sample-studio",
  translations: {
    ja: {
      address: "見本県サンプル市例町1-2\n見本ビル2階",
      arrivalNotes: "パン屋さんの隣の青い扉から2階へどうぞ。エレベーターもあります。",
    },
  },
};

/** The business is given no name, so `/` stays the product's page, and links to this one. */
export async function saveFrontPage(api: ApiCaller): Promise<void> {
  const upload = async (bytes: Buffer): Promise<string> =>
    (await api("POST /api/admin/pictures", { bytes })).picture.hash;
  const people = (Object.keys(LINES) as Person[]).map(async (staff) => {
    const [line, japanese] = LINES[staff];
    return { staff, photo: await upload(PORTRAITS[staff]()), line, translations: { ja: { line: japanese } } };
  });
  await api("PUT /api/admin/front-page", {
    body: {
      ...WORDS,
      people: await Promise.all(people),
      picture: await upload(coverPicture()),
      location: LOCATION,
      phone: "+1 202 555 0100",
      privacyUrl: "https://www.example.com/privacy",
      legalUrl: "https://www.example.com/legal",
    },
  });
}
