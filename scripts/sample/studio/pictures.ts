// The studio's pictures are drawn here, so that they show no real place or person.
import { everything, type Layer, oval, paint, type Shape } from "../pictures/paint.ts";
import type { Person } from "./catalog.ts";

const [WIDTH, HEIGHT] = [1440, 500];

/** The line that a lock of hair follows. A greater `depth` lies lower. */
const wave = (x: number, depth: number): number =>
  190 +
  depth * 58 +
  72 * Math.sin(x / 235 + depth * 0.34 + 0.5) +
  26 * Math.sin(x / 118 - depth * 0.5) -
  (x - 720) * 0.05;

const lock =
  (depth: number): Shape =>
  (x) => [wave(x, depth), wave(x, depth + 1.2) + (depth >= 4 ? HEIGHT : 0)];

const strand =
  (depth: number): Shape =>
  (x) => [wave(x, depth), wave(x, depth) + 1.5];

export const coverPicture = (): Buffer =>
  paint(WIDTH, HEIGHT, [
    ["#f5e9dc", everything],
    ["#f3dfc8", oval(330, 215, 175)],
    ["#eebb6e", oval(330, 215, 104)],
    ...["#ecc7b0", "#dd9677", "#b9604b", "#4a5f9b", "#22335f"].map((colour, depth): Layer => [colour, lock(depth)]),
    ...[-0.5, -0.25].map((depth): Layer => ["#d9a98c", strand(depth)]),
    ...[1.35, 1.6, 2.5].map((depth): Layer => ["#f0cdb6", strand(depth)]),
    ...[3.5, 4.4, 4.75].map((depth): Layer => ["#8496c6", strand(depth)]),
  ]);

const SIDE = 216;

function portrait(
  ground: string,
  skin: string,
  clothes: string,
  hair: string,
  behind: Shape[],
  front: Shape[],
): Buffer {
  return paint(SIDE, SIDE, [
    [ground, everything],
    ...behind.map((shape): Layer => [hair, shape]),
    [clothes, oval(108, 232, 84, 72)],
    [skin, oval(108, 152, 17, 28)],
    [skin, oval(108, 102, 37, 44)],
    ...front.map((shape): Layer => [hair, shape]),
  ]);
}

export const PORTRAITS: Record<Person, () => Buffer> = {
  amber: () =>
    portrait(
      "#f3dfc8",
      "#e9b994",
      "#22335f",
      "#a8502f",
      [oval(108, 116, 56, 76)],
      [oval(92, 68, 30, 19), oval(132, 72, 17)],
    ),
  basil: () => portrait("#d5dfd0", "#b97c56", "#f5e9dc", "#2b2523", [oval(108, 84, 42, 38)], [oval(104, 62, 36, 17)]),
  coral: () =>
    portrait(
      "#d6dcee",
      "#f0cdb0",
      "#b9604b",
      "#33283a",
      [oval(108, 90, 45, 44), oval(108, 40, 20)],
      [oval(108, 68, 35, 18)],
    ),
};
