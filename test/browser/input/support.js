// Drives a page with real input, and records what its controls hear.
import { afterEach, beforeEach } from 'vitest';
import { useBrowser } from '../../support/browser.js';

/**
 * In the page, `heard('a', 'Click PointerUp')` gives props that name a control and log those events, and
 * `box(id, x, y, width, height, props)` is a control that owns a rectangle.
 */
function addRecorder() {
  window.log = [];
  window.heard = (id, types, then) => ({
    id,
    ...Object.fromEntries(
      types.split(' ').map((type) => [
        `on${type}`,
        (event) => {
          window.log.push(`${id} ${type.replace('Pointer', '')}`);
          window.last = event;
          then?.(event, type);
        },
      ]),
    ),
  });
  window.box = (id, x, y, width, height, props) => ds.Control({ id, x, y, width, height, ...props });
}

export const PRESS = 'PointerDown PointerUp PointerCancel Click';
export const DRAG = 'DragStart DragEnd';

export function useInput(options) {
  const browser = useBrowser({ hasTouch: true, ...options });
  let session;
  const fingers = new Map();
  const touch = async (type, touchPoints) => {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await browser.run(() => kit.frames(1));
  };

  beforeEach(async () => {
    session = await browser.page.context().newCDPSession(browser.page);
    await browser.page.mouse.move(790, 590);
    await browser.run(addRecorder);
    await browser.run(([PRESS, DRAG]) => Object.assign(window, { PRESS, DRAG }) && 0, [PRESS, DRAG]);
  });
  afterEach(async () => {
    if (fingers.size) await browser.finger.cancel();
    await session.detach();
  });

  return Object.assign(browser, {
    /** What has been logged since the last call. */
    log: () => browser.run(() => window.log.splice(0)),
    send: (method, parameters) => session.send(method, parameters),
    async drag([x, y], [toX, toY], { steps = 4, release = true } = {}) {
      const { mouse } = browser.page;
      await mouse.move(x, y);
      await mouse.down();
      await mouse.move(toX, toY, { steps });
      if (release) await mouse.up();
    },
    async wheel(x, y, deltaX, deltaY) {
      // The compositor learns of a new wheel listener with the next frame.
      await browser.run(() => kit.frames(2));
      await browser.page.mouse.move(x, y);
      await browser.page.mouse.wheel(deltaX, deltaY);
      await browser.run(() => kit.frames(2));
    },
    finger: {
      async down(x, y, id = 0) {
        await browser.run(() => kit.frames(2));
        await touch('touchStart', [...fingers.set(id, { x, y, id }).values()]);
      },
      async move(x, y, id = 0, steps = 4) {
        const from = fingers.get(id);
        for (let i = 1; i <= steps; i++) {
          fingers.set(id, {
            id,
            x: from.x + ((x - from.x) * i) / steps,
            y: from.y + ((y - from.y) * i) / steps,
          });
          await touch('touchMove', [...fingers.values()]);
        }
      },
      async up(id = 0) {
        const lifted = fingers.get(id);
        fingers.delete(id);
        await touch('touchEnd', fingers.size ? [lifted] : []);
      },
      async cancel() {
        fingers.clear();
        await touch('touchCancel', []);
      },
      async swipe([x, y], [toX, toY]) {
        await this.down(x, y);
        await this.move(toX, toY);
        // Resting first leaves the page no momentum to carry into the next test.
        await new Promise((resolve) => setTimeout(resolve, 120));
        await this.move(toX, toY + 0.1, 0, 1);
        await this.up();
      },
    },
  });
}
