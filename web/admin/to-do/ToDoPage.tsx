export { default } from "../booking/queue/QueuePage.tsx";
