// Drawn on the 20 × 20 grid of `Icon`. They are kept apart from its paths, which a guest's first screen loads.

const RING = "M10 3a7 7 0 1 0 0 14a7 7 0 0 0 0-14";
const HEAD = "M8 3.5a2.75 2.75 0 1 0 0 5.5a2.75 2.75 0 0 0 0-5.5M3 16.5a5 5 0 0 1 10 0";
const TICKET = "M2.5 5.5h15v3a1.5 1.5 0 0 0 0 3v3h-15v-3a1.5 1.5 0 0 0 0-3z";

export const MARKS = {
  plus: "M10 4.5v11M4.5 10h11",
  arrow: "M3.5 10h13M11.5 5l5 5-5 5",
  swap: "M4 7h12M13 4l3 3-3 3M16 13H4M7 10l-3 3 3 3",
  stretch: "M10 3v14M7 6l3-3 3 3M7 14l3 3 3-3",
  undo: "M7.5 4L4 7.5 7.5 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8",
  again: "M16 10a6 6 0 1 1-2.2-4.6M14.5 2.5V6H11",
  history: "M3.5 10a6.5 6.5 0 1 0 2-4.7M4.5 2.5V6H8M10 7v3.5l2.5 1.5",
  hourglass: "M5.5 3.5h9L5.5 16.5h9z",
  queue: "M4 5.5h12M4 10h12M4 14.5h6",
  bell: "M4 14.5h12l-1.5-2.5V8a4.5 4.5 0 0 0-9 0v4zM9 17.5h2",
  checks: "M2 10.5l3.5 3.5L13 6M10 13.5l.5.5L18 6",
  shield: "M10 2.5l6 2.5v5c0 3.5-2.5 6-6 7.5C6.5 16 4 13.5 4 10V5z",
  form: "M5 3h10v14H5zM8 7.5h4M8 11.5h4",
  door: "M11 3.5h5v13h-5M3 10h9M9 7l3 3-3 3",
  person: "M10 3.5a3 3 0 1 0 0 6a3 3 0 0 0 0-6M4.5 17a5.5 5.5 0 0 1 11 0",
  people: `${HEAD}M13.5 4a2.5 2.5 0 0 1 0 5M15.5 12.5a5 5 0 0 1 2 4`,
  personAdded: `${HEAD}M16 5.5v5M13.5 8h5`,
  personRemoved: `${HEAD}M13.5 8h5`,
  personAnswered: `${HEAD}M13.5 8.5l1.5 1.5 3.5-4`,
  personEdited: `${HEAD}M14 10.5l4-4.5`,
  absent: `${HEAD}M14 6l4 4m0-4l-4 4`,
  pencil: "M4 16l1-4 8.5-8.5 3 3L8 15z",
  note: "M4 4h12v7.5L11.5 16H4zM11.5 16v-4.5H16",
  question: "M6.5 7a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.3M10 16.5v.01",
  tag: "M3 3.5h7l7 7-6.5 6.5L3 10zM7 7.5v.01",
  percent: "M15 5L5 15M6 4.5a1.5 1.5 0 1 0 .01 0M14 12.5a1.5 1.5 0 1 0 .01 0",
  card: "M2.5 5h15v10h-15zM2.5 8.5h15",
  coinBack: `${RING}M13 10H7M9.5 7.5L7 10l2.5 2.5`,
  ticket: TICKET,
  ticketTorn: `${TICKET}M13 2.5l-6 15`,
  ticketBack: `${TICKET}M8 10h4`,
  link: "M8 12l4-4M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  share: "M10 12.5V3M6.5 6.5L10 3l3.5 3.5M4 11v5.5h12V11",
  envelope: "M3 5h14v10H3zM3 5.5l7 5.5 7-5.5",
  eraser: "M8 16.5L3.5 12l8-8 5.5 5.5-7 7zM7 8.5l5.5 5.5M10 16.5h7",
};

export type MarkName = keyof typeof MARKS;

export const isMark = (name: string): name is MarkName => Object.hasOwn(MARKS, name);
