import type { en } from "./en.ts";

export const ja: typeof en = {
  label: "予約番号",
  submit: "チェックイン",
  unreadable: "予約番号は12文字の英数字です。お確かめのうえ、もう一度お試しください。",
  startCamera: "カメラで読み取る",
  stopCamera: "カメラを止める",
  picture: "カメラの映像",
  aim: "QRコードをカメラにかざしてください。",
  noDetector:
    "このブラウザーでは、カメラでQRコードを読み取れません。予約番号を入力するか、スキャナーをお使いください。",
  noCamera: "カメラを使用できませんでした。ブラウザーの設定で許可するか、予約番号を入力してください。",
};
