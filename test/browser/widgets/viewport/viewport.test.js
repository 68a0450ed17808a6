/* global log, stage, pan, zoom, view, clock, mountView */
import { beforeEach, expect, test } from 'vitest';
import { useInput } from '../../input/support.js';

const ui = useInput({ sharesPage: true });

beforeEach(() =>
  ui.run(() => {
    window.mountView = async (props) => {
      Object.assign(window, { pan: ds.signal({ x: 0, y: 0 }), zoom: ds.signal(1), view: { current: null } });
      window.clock = ds.manualClock();
      window.stage = await kit.mount(ds.Viewport({ label: 'Plane', ref: view, pan, zoom, ...props }), {
        clock,
      });
      kit.host('height: 3000px');
    };
  }),
);
const camera = () => ui.run(() => [pan.value.x, pan.value.y, zoom.value].map((n) => +n.toFixed(3) + 0));
async function drag(button, [x, y], [toX, toY]) {
  const { mouse } = ui.page;
  await mouse.move(x, y);
  await mouse.down({ button });
  await mouse.move(toX, toY, { steps: 2 });
  await mouse.up({ button });
}

test('only the chosen buttons pan, even over a control that drags, and the app gets the rest in content coordinates', async () => {
  await ui.run(async () => {
    const note = (e) => log.push([e.contentStart?.x, e.contentX, e.contentY, e.isPanning].join());
    await mountView({
      panButtons: ['middle', 'right', 'space'],
      onDragEnd: note,
      onClick: note,
      children: window.box('card', 0, 0, 20, 20, { onDragEnd: () => log.push('card') }),
    });
    zoom.value = 2;
  });
  await drag('left', [100, 100], [140, 120]);
  await drag('left', [10, 10], [30, 30]);
  expect([await camera(), await ui.log()]).toEqual([
    [0, 0, 2],
    ['50,70,60,false', 'card'],
  ]);
  await drag('middle', [10, 10], [30, 10]);
  await drag('right', [30, 10], [30, 30]);
  await ui.page.keyboard.down('Space');
  await drag('left', [30, 30], [40, 40]);
  await ui.page.keyboard.up('Space');
  await ui.page.mouse.click(130, 130);
  expect([await camera(), await ui.log()]).toEqual([
    [30, 30, 2],
    ['5,5,5,true', '5,5,5,true', ',50,50,'],
  ]);
});

test('the wheel pans, zooms or is left to the page, as chosen', async () => {
  await ui.run(async () => {
    window.wheel = ds.signal('pan');
    await mountView({ wheel: window.wheel });
  });
  await ui.wheel(100, 80, 10, 30);
  expect(await camera()).toEqual([-10, -30, 1]);
  await ui.run(() => void (window.wheel.value = 'none'));
  await ui.page.keyboard.down('Control');
  await ui.wheel(0, 0, 0, -10);
  await ui.page.keyboard.up('Control');
  await ui.wheel(100, 80, 0, 30);
  await expect.poll(() => ui.run(() => scrollY)).toBe(30);
  expect(await camera()).toEqual([-11.052, -33.155, 1.105]);
});

test('it zooms and pans along one axis', async () => {
  await ui.run(async () => {
    window.dot = { current: null };
    const children = ds.Rect({ ref: window.dot, x: 50, y: 50, width: 10, height: 10 });
    await mountView({ zoomAxis: 'x', panAxis: 'x', maxZoom: 4, children });
  });
  await ui.wheel(40, 100, 0, -5000);
  await drag('left', [100, 100], [120, 110]);
  expect(
    await ui.run(() => [{ ...window.dot.current.bounds }, { ...view.current.visibleBox.value }]),
  ).toEqual([
    { x: 100, y: 50, width: 40, height: 10 },
    { x: 25, y: 0, width: 50, height: 160 },
  ]);
});

test('fit shows a box or all the content, at once or by a spec', async () => {
  await ui.run(() => mountView({ children: ds.Rect({ x: 1000, y: -500, width: 400, height: 100 }) }));
  await ui.run(() => view.current.fit());
  expect(await camera()).toEqual([-500, 305, 0.5]);
  await ui.run(() => (view.current.zoomBy(0.5), view.current.fit(window.stage.hitTest(100, 80))));
  expect(await camera()).toEqual([-500, 305, 0.5]);
  await ui.run(() => view.current.fit({ x: 0, y: 0, width: 10, height: 60 }, { padding: 20 }));
  expect(await camera()).toEqual([90, 20, 2]);
  await ui.run(() => {
    const spec = ds.tween({ duration: 100, easing: (t) => t });
    view.current.fit({ x: 10, y: 10, width: 0, height: 0 }, { maxZoom: 1, spec });
    clock.advance(50);
  });
  expect(await camera()).toEqual([90, 45, 1.5]);
  await expect(ui.run(() => view.current.fit({ x: 0, y: 0 }))).rejects.toThrow('fit: box must be a finite');
});

test('in an endless area, labels and widgets are the same wherever they stand', async () => {
  const sizes = await ui.run(async () => {
    const nodes = [];
    const ref = (node) => nodes.push(node);
    const text = 'A label that is rather long, and longer than the view';
    const at = (x) => [
      ds.Text({ ref, x, text }),
      ds.Checkbox({ ref, x, y: 30, label: text }),
      ds.Slider({ ref, x, y: 60, label: 'Level' }),
      ds.Control({ x, y: 90, role: 'button', children: ds.Text({ ref, text }) }),
    ];
    await mountView({ endless: true, children: [-900, 150, 900].map(at) });
    return nodes.map(({ bounds }) => `${Math.round(bounds.width)} ${Math.round(bounds.height)}`);
  });
  expect(parseInt(sizes[0])).toBeGreaterThan(250);
  expect(sizes).toEqual([...sizes.slice(8), ...sizes.slice(8), ...sizes.slice(8)]);
});

test('what would fill an endless area is not drawn, and its middle is the origin', async () => {
  const seen = await ui.run(async () => {
    const fill = '#f00';
    const centred = [
      ds.Circle({ radius: 5, fill }),
      ds.Rotate({ degrees: 90, children: ds.Rect({ x: 20, width: 9, height: 9, fill }) }),
    ];
    const filling = [
      ds.Rect({ fill }),
      ds.Oval({ stroke: fill }),
      ds.Arc({ sweepAngle: 90, fill }),
      ds.Box({ width: 'fill', children: ds.Rect({ fill }) }),
    ];
    await mountView({ endless: true, children: ds.Group({ x: 50, y: 50, children: [centred, filling] }) });
    return [
      kit.pixel(stage, 50, 50)[3],
      kit.pixel(stage, 45, 75)[3],
      kit.pixel(stage, 100, 100)[3],
      view.current.content.bounds.maxY,
    ];
  });
  expect(seen).toEqual([255, 255, 0, 79]);
});
