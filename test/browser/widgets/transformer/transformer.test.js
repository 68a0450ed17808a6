/* global log, stage, boxes, picked, mountEditor, least, last */
import { beforeEach, expect, test } from 'vitest';
import { useInput } from '../../input/support.js';
import { violations } from '../support.js';

const ui = useInput({ sharesPage: true });

/** Stroked boxes on a stage of 400 by 300, each in a Group at its x, y and rotation. The first is 100, 100, 80 by 40. */
function install() {
  window.mountEditor = async (
    props = {},
    { list = [{}], around = (scene) => scene, isInside = false } = {},
  ) => {
    const first = { x: 100, y: 100, width: 80, height: 40, rotation: 0 };
    window.boxes = list.map((box) => ds.signal({ ...first, ...box }));
    const nodes = list.map(() => ds.signal(null));
    window.picked = ds.signal(isInside ? [] : nodes);
    const shapes = boxes.map((box, id) => {
      const [x, y, width, height, rotation] = Object.keys(first).map((name) => () => box.value[name]);
      const rect = ds.Rect({ width, height, fill: '#f00', stroke: '#000', strokeWidth: 3 });
      const select = { onPointerDown: () => (picked.value = [nodes[id]]), onClick: () => log.push('click') };
      const children = isInside ? ds.Control({ ...select, children: rect }) : rect;
      return ds.Group({ id, ref: nodes[id], x, y, rotation, children });
    });
    const transformer = ds.Transformer({
      targets: picked,
      onChangeStart: ({ action }) => log.push(action),
      onChange: ({ changes }) => changes.forEach((change) => (boxes[change.id].value = change)),
      onChangeEnd: ({ isCancelled }) => log.push(isCancelled ? 'cancelled' : 'end'),
      ...props,
      children: isInside && shapes,
    });
    const options = { width: 400, height: 300, onError: ({ message }) => log.push(message) };
    window.stage = await kit.mount(around([!isInside && shapes, transformer]), options);
  };
}
beforeEach(() => ui.run(install));

/** x, y, width, height and rotation, once the handles have caught up. */
const box = (i = 0) =>
  ui.run((i) => {
    stage.flush();
    const { x, y, width, height, rotation } = boxes[i].value;
    return [x, y, width, height, rotation].map((n) => +n.toFixed(3) + 0);
  }, i);
async function drag(from, to, key) {
  if (key) await ui.page.keyboard.down(key);
  await ui.drag(from, to, { steps: 2 });
  if (key) await ui.page.keyboard.up(key);
  return box();
}
const cursorAt = async (x, y) => (await ui.page.mouse.move(x, y), ui.run(() => stage.canvas.style.cursor));

test('drags move, resize and turn a node, with Shift and Alt, and Escape puts it back', async () => {
  await ui.run(() => mountEditor());
  expect(await drag([140, 120], [150, 130])).toEqual([110, 110, 80, 40, 0]);
  expect(await drag([190, 150], [210, 170])).toEqual([110, 110, 100, 60, 0]);
  expect(await drag([135, 110], [100, 100])).toEqual([110, 100, 100, 70, 0]);
  expect(await drag([110, 135], [100, 135], 'Alt')).toEqual([100, 100, 120, 70, 0]);
  expect(await drag([220, 170], [160, 120], 'Shift')).toEqual([100, 100, 60, 35, 0]);
  expect(await drag([130, 76], [230, 120], 'Shift')).toEqual([147.5, 87.5, 60, 35, 90]);
  expect((await ui.log()).join()).toBe('move,end,resize,end,resize,end,resize,end,resize,end,rotate,end');

  // Its right side now faces down.
  expect([await cursorAt(130, 147), await cursorAt(112, 147), await cursorAt(130, 118)]).toEqual([
    'ns-resize',
    'nesw-resize',
    'move',
  ]);
  await ui.drag([130, 147], [130, 187], { release: false });
  expect(await box()).toEqual([147.5, 87.5, 100, 35, 90]);
  await ui.page.keyboard.press('Escape');
  await ui.page.mouse.move(130, 200);
  await ui.page.mouse.up();
  expect([await box(), await ui.log()]).toEqual([
    [147.5, 87.5, 60, 35, 90],
    ['resize', 'cancelled'],
  ]);
});

test('it keeps to sizes, limits and snapping, and never turns inside out', async () => {
  const limits = { x: 50, y: 50, width: 200, height: 150 };
  await ui.run((limits) => mountEditor({ limits, minWidth: 30, maxHeight: 60, rotationSnap: 45 }), limits);
  expect(await drag([180, 140], [20, 280])).toEqual([100, 100, 30, 60, 0]);
  expect(await drag([115, 130], [5, 140])).toEqual([50, 110, 30, 60, 0]);
  expect(await drag([80, 170], [390, 5])).toEqual([50, 110, 200, 1, 0]);
  await ui.run(() => void (boxes[0].value = { x: 100, y: 100, width: 80, height: 40, rotation: 0 }));
  await box();
  expect((await drag([140, 76], [190, 50]))[4]).toBe(45);
});

test('several targets share a frame that turns with them, and are never slanted', async () => {
  await ui.run(() => mountEditor({}, { list: [{}, { x: 200, y: 160, width: 40, height: 40 }] }));
  expect([await drag([240, 150], [380, 150]), await box(1)]).toEqual([
    [100, 100, 160, 40, 0],
    [300, 160, 80, 40, 0],
  ]);
  expect([await drag([240, 76], [140, 150]), await box(1)]).toEqual([
    [190, 290, 160, 40, -90],
    [250, 90, 80, 40, -90],
  ]);
  expect(await cursorAt(166, 150)).toBe('grab');

  await ui.run(() => {
    kit.reset();
    return mountEditor(
      {},
      {
        list: [
          { width: 100, height: 100 },
          { x: 150, y: 120, width: 20, height: 20, rotation: 30 },
        ],
      },
    );
  });
  expect([await drag([200, 150], [300, 150]), await box(1)]).toEqual([
    [100, 50, 200, 200, 0],
    [200, 90, 40, 40, 30],
  ]);
});

test('handles keep their size, and drags their aim, under any camera', async () => {
  const handleAt = async (zoom) => {
    await ui.run((zoom) => {
      kit.reset();
      const far = 1e7;
      const around = (children) =>
        ds.Viewport({ zoom, pan: { x: 100 - far * zoom, y: 100 }, maxZoom: 1e9, children });
      return mountEditor({}, { around, list: [{ x: far, y: 0, width: 80 / zoom, height: 40 / zoom }] });
    }, zoom);
    await drag([180, 140], [200, 160]);
    const width = await ui.run(() => boxes[0].value.width);
    const { width: size } = await ui.page.getByRole('slider', { name: 'Rotation' }).boundingBox();
    return [width * zoom, size].map((n) => +n.toFixed(1));
  };
  expect([await handleAt(1 / 64), await handleAt(1024)]).toEqual([
    [100, 11.5],
    [100, 11.5],
  ]);
});

test('keys and screen readers reach every change', async () => {
  await ui.run(() => mountEditor());
  const press = async (...keys) => {
    for (const key of keys) await ui.page.keyboard.press(key);
    return box();
  };
  expect(await press('Tab', 'ArrowRight', 'Shift+ArrowUp')).toEqual([101, 90, 80, 40, 0]);
  // The focus ring is drawn around where the frame now is, not a frame behind.
  const isRingInStep = () => {
    const move = (x) => ((boxes[0].value = { ...boxes[0].value, x }), kit.pixels(stage));
    return move(200) && kit.difference(move(101), kit.pixels(stage)) === 0;
  };
  expect(await ui.run(isRingInStep)).toBe(true);
  expect(await press('Alt+ArrowRight', 'Alt+Shift+ArrowDown')).toEqual([101, 90, 81, 50, 0]);
  expect(await press('Tab', 'ArrowLeft', 'Tab', 'Shift+ArrowUp')).toEqual([101, 80, 80, 60, 0]);
  expect((await press('Tab', 'Shift+ArrowRight', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', '['))[4]).toBe(14);
  const sliders = () =>
    [...document.querySelectorAll('[role=slider]')].map((each) => `${each.ariaLabel} ${each.ariaValueNow}`);
  expect(await ui.run(sliders)).toEqual(['Width 80', 'Height 60', 'Rotation 14']);
  expect(await violations(ui.page)).toEqual([]);
});

test('among its children, one press selects and moves, clicks still arrive, and a finger finds a handle', async () => {
  await ui.run(() => mountEditor({}, { isInside: true }));
  expect(await drag([140, 120], [160, 120])).toEqual([120, 100, 80, 40, 0]);
  await ui.page.mouse.click(160, 120);
  await ui.finger.swipe([207, 147], [227, 167]);
  expect((await box()).map(Math.round)).toEqual([120, 100, 100, 60, 0]);
  await ui.drag([160, 120], [170, 120], { release: false });
  await ui.run(() => ((picked.value = []), stage.flush()));
  await ui.page.mouse.up();
  expect((await ui.log()).join()).toBe('move,end,click,resize,end,move,end');
});

test('shapes, scaled groups, controls and matrices are each reported in their own props', async () => {
  const after = async (name) => {
    await ui.run(async (name) => {
      kit.reset();
      const ref = { current: null };
      const rect = (props) => ds.Rect({ width: 40, height: 20, ...props });
      const transformer = ds.Transformer({
        targets: ref,
        onChange: ({ changes }) => (window.last = changes[0]),
      });
      const scenes = {
        shape: [
          rect({ ref, x: 100, y: 100, width: 80, height: 40, stroke: 'red', strokeWidth: 8 }),
          transformer,
        ],
        circle: [ds.Circle({ ref, cx: 160, cy: 120, radius: 20 }), transformer],
        flipped: [ds.Group({ ref, x: 180, y: 100, scale: { x: -2, y: 2 }, children: rect() }), transformer],
        control: [ds.Control({ ref, x: 100, y: 100, width: 80, height: 40 }), transformer],
        around: ds.Transform({ ref, matrix: [2, 0, 0, 2, 100, 100], children: [rect(), transformer] }),
      };
      window.stage = await kit.mount(scenes[name], { width: 400, height: 300 });
    }, name);
    await ui.drag([180, 140], [220, 180], { steps: 2 });
    return ui.run(() => [
      last.x,
      last.y,
      last.width,
      last.height,
      last.scale.x,
      last.center.x,
      last.matrix.d,
    ]);
  };
  expect(await after('shape')).toEqual([100, 100, 120, 80, 1.5, 160, 2]);
  expect(await after('circle')).toEqual([140, 100, 80, 80, 2, 180, 2]);
  expect(await after('flipped')).toEqual([220, 100, 60, 40, -3, 160, 4]);
  expect(await after('control')).toEqual([100, 100, 120, 80, 1.5, 160, 2]);
  expect(await after('around')).toEqual([100, 100, 60, 40, 3, 160, 4]);
});

test('a bad prop is named once, and costs only the frame', async () => {
  await ui.run(async () => {
    window.least = ds.signal(0);
    await mountEditor({ minWidth: least }, { isInside: true });
  });
  await ui.page.mouse.click(140, 120);
  await ui.run(() => (stage.flush(), (least.value = NaN), stage.flush(), stage.flush()));
  expect(await ui.log()).toEqual(['click', 'Transformer: minWidth must be a number of at least 0, got NaN']);
  expect(await ui.run(() => kit.pixel(stage, 140, 120))).toEqual([255, 0, 0, 255]);
  expect(await ui.page.getByRole('slider').count()).toBe(0);
});
