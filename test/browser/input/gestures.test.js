/* global box, heard, log, stage, clock */
import { expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });
const advance = (ms) => ui.run((ms) => void clock.advance(ms), ms);
const tooltip = () =>
  ui.run(() => (stage.flush(), document.querySelector('[role=tooltip]')?.textContent ?? null));

test('a press belongs to the button that began it, and each button is heard', async () => {
  await ui.run(async () => {
    const types = 'PointerDown PointerUp Click ButtonDown ButtonUp';
    const note = ({ button }) => log.push(`${log.pop().slice(2)} ${button}`);
    await kit.mount(box('a', 0, 0, 100, 100, { ...heard('a', types, note), onContextMenu() {} }));
  });
  const { mouse } = ui.page;
  const chord = async (...steps) => {
    for (const [action, button] of steps.map((step) => step.split(' '))) await mouse[action]({ button });
    return (await ui.log()).join(', ');
  };
  await mouse.move(20, 20);
  expect(await chord('down left', 'down right', 'up left', 'up right')).toBe(
    'Down 0, ButtonDown 0, ButtonDown 2, Up 0, ButtonUp 0, Click 0, ButtonUp 2',
  );
  expect(await chord('down right', 'down left', 'up left', 'up right')).toBe(
    'Down 2, ButtonDown 2, ButtonDown 0, ButtonUp 0, Up 2, ButtonUp 2, Click 2',
  );
  await mouse.move(150, 20);
  await chord('down right');
  await mouse.move(20, 20);
  expect(await chord('down left')).toBe('Down 0, ButtonDown 0');
  await mouse.move(500, 20);
  expect(await chord('up left', 'up right')).toBe('Up 0, ButtonUp 0');
});

test("a screen reader's action clicks a ring and not what is in its hole, and a real click does not", async () => {
  await ui.run(async () => {
    const circle = (id, props) =>
      ds.Control({
        role: 'button',
        label: id,
        ...heard(id, 'Click'),
        children: ds.Circle({ cx: 80, cy: 80, ...props }),
      });
    window.hasHub = ds.signal(true);
    window.stage = await kit.mount([
      ds.Show({ when: window.hasHub, children: circle('hub', { radius: 20 }) }),
      circle('ring', { radius: 50, stroke: 'red', strokeWidth: 10 }),
    ]);
    // What Chromium sends for the default action.
    for (const id of ['hub', 'ring', 'hub']) {
      const element = document.querySelector(`[aria-label=${id}]`);
      const init = { bubbles: true, clientX: 80, clientY: 80, pointerId: 1, pointerType: 'mouse' };
      for (const type of ['pointerdown', 'pointerup', 'click'])
        element.dispatchEvent(new PointerEvent(type, { ...init, buttons: type === 'pointerup' ? 0 : 1 }));
    }
    window.hasHub.value = false;
  });
  expect(await ui.log()).toEqual(['hub Click', 'ring Click', 'hub Click']);
  await ui.page.mouse.click(80, 80);
  expect(await ui.log()).toEqual([]);
});

test('a tooltip that a click closed opens again when its content changes, but not before', async () => {
  await ui.run(async () => {
    const words = ds.signal('0');
    const onPointerMove = ({ x }) => (words.value = String(Math.floor(x / 50)));
    window.stage = await kit.mount(
      box('a', 0, 0, 200, 100, { tooltip: words, tooltipDelay: 0, onPointerMove }),
    );
  });
  const after = async (x) => (await ui.page.mouse.move(x, 20), tooltip());
  await ui.page.mouse.click(10, 20);
  expect([await after(20), await after(60)]).toEqual([null, '1']);
  await ui.page.keyboard.press('Escape');
  expect([await after(70), await after(110)]).toEqual([null, '2']);
});

test('a long press asks for a menu once, in place of a click, unless the finger moves', async () => {
  await ui.run(async () => {
    window.clock = ds.manualClock();
    const props = { ...heard('a', 'ContextMenu Click'), touchAction: 'none' };
    window.stage = await kit.mount(box('a', 0, 0, 200, 100, props), { clock });
  });
  await ui.finger.down(20, 30);
  await advance(499);
  expect(await ui.log()).toEqual([]);
  await advance(1);
  expect(await ui.run(() => [log.splice(0), window.last.x, window.last.y])).toEqual([
    ['a ContextMenu'],
    20,
    30,
  ]);
  // Android sends an event of its own.
  const event = { clientX: 20, clientY: 30, cancelable: true };
  expect(await ui.run((init) => stage.canvas.dispatchEvent(new MouseEvent('contextmenu', init)), event)).toBe(
    false,
  );
  await ui.finger.up();
  expect(await ui.log()).toEqual([]);

  await ui.finger.down(20, 30);
  await ui.finger.move(60, 30);
  await advance(600);
  await ui.finger.up();
  expect(await ui.log()).toEqual(['a Click']);
});

test('a long press shows a tooltip above the finger, which stays a moment', async () => {
  await ui.run(async () => {
    window.clock = ds.manualClock();
    const props = { ...heard('a', 'Click'), tooltip: 'Hint' };
    window.stage = await kit.mount(box('a', 60, 80, 60, 40, props), { clock });
  });
  await ui.finger.down(80, 100);
  await advance(500);
  await advance(3000);
  expect(await tooltip()).toBe('Hint');
  const { y, height } = await ui.page.getByRole('tooltip').boundingBox();
  expect(y + height).toBeLessThan(80);
  await ui.finger.up();
  await advance(1000);
  expect([await tooltip(), await ui.log()]).toEqual(['Hint', []]);
  await advance(500);
  expect(await tooltip()).toBe(null);
});

test("a pen's hover leaves the canvas's own touch-action and cursor as they were", async () => {
  await ui.run(async () => {
    window.stage = await kit.mount(box('a', 0, 0, 50, 50, { cursor: 'grab', onDrag() {} }));
    Object.assign(stage.canvas.style, { touchAction: 'pan-x', cursor: 'crosshair' });
  });
  const over = async (x) => {
    await ui.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y: 20, pointerType: 'pen' });
    return ui.run(() => [stage.canvas.style.touchAction, stage.canvas.style.cursor]);
  };
  expect(await over(20)).toEqual(['none', 'grab']);
  expect(await over(120)).toEqual(['pan-x', 'crosshair']);
  await over(700);
});

test('onResize also gives the old size, and a null cache is the default of the stage', async () => {
  const seen = await ui.run(async () => {
    const width = ds.signal(50);
    const onResize = (size, oldSize) => log.push(oldSize.width, size.width);
    const children = box('a', 0, 0, width, 50, { background: 'red', cache: null, onResize });
    const stage = await kit.mount(children, { cache: true });
    const { textures } = stage.stats;
    width.value = 70;
    stage.flush();
    return [textures, ...log];
  });
  expect(seen).toEqual([1, 50, 70]);
});

test('in an endless drawing area a control has finite bounds, and no error', async () => {
  const seen = await ui.run(async () => {
    const controls = [];
    const control = (props) =>
      ds.Control({ ref: (each) => controls.push(each), background: 'red', ...props });
    const children = [
      control({ height: 20 }),
      control({ clip: true, children: ds.Rect({ width: 30, height: 10 }) }),
    ];
    await kit.mount(ds.Viewport({ endless: true, children }));
    return controls.map(({ bounds }) => [bounds.width, bounds.height]);
  });
  expect(seen).toEqual([
    [0, 20],
    [30, 10],
  ]);
});
