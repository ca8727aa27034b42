import type { Locator, Page } from "playwright-core";

interface Point {
  x: number;
  y: number;
}

/** What a person does in a journey, counted: a click, a drag, a filled field or a key is one action. */
export class Actions {
  count = 0;
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  async click(target: Locator, position?: Point): Promise<void> {
    this.count += 1;
    await target.click({ position });
  }

  async fill(field: Locator, text: string): Promise<void> {
    this.count += 1;
    await field.fill(text);
  }

  async choose(select: Locator, label: string): Promise<void> {
    this.count += 1;
    await select.selectOption({ label });
  }

  async press(key: string): Promise<void> {
    this.count += 1;
    await this.#page.keyboard.press(key);
  }

  /** `meanwhile` runs before the button is let go. */
  async drag(from: Point, to: Point, meanwhile?: () => Promise<void>): Promise<void> {
    this.count += 1;
    const { mouse } = this.#page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 8 });
    await meanwhile?.();
    await mouse.up();
  }
}
