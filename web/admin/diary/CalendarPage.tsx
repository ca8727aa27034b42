export { default } from "./DiaryPage.tsx";
