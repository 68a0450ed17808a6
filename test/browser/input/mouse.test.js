/* global box, heard, last, log, stage, PRESS, DRAG */
import { expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });

test('a press captures its pointer, and enter and leave wait for the release', async () => {
  await ui.run(() => {
    const all = `${PRESS} PointerMove PointerEnter PointerLeave`;
    return kit
      .mount([box('a', 10, 10, 50, 50, heard('a', all)), box('b', 100, 10, 50, 50, heard('b', all))])
      .then(() => {});
  });
  const { mouse } = ui.page;
  await mouse.move(20, 20);
  await mouse.move(21, 20);
  await mouse.down();
  await mouse.move(500, 400);
  expect(await ui.run(() => [last.x, last.y, last.stageX])).toEqual([490, 390, 500]);
  await mouse.move(120, 20);
  expect(await ui.log()).toEqual(['a Enter', 'a Move', 'a Down', 'a Move', 'a Move']);
  await mouse.up();
  expect(await ui.log()).toEqual(['a Up', 'a Leave', 'b Enter']);
  await mouse.down();
  await mouse.up();
  await mouse.move(500, 20);
  expect(await ui.log()).toEqual(['b Down', 'b Up', 'b Click', 'b Leave']);
});

test('the innermost handler takes an event, and pass() hands it up', async () => {
  await ui.run(async () => {
    const children = [
      box('keeps', 0, 0, 40, 40, heard('keeps', 'Click')),
      box(
        'passes',
        50,
        0,
        40,
        40,
        heard('passes', 'Click', ({ pass }) => pass()),
      ),
      box('deaf', 100, 0, 40, 40),
    ];
    await kit.mount(box('outer', 10, 10, 180, 100, { ...heard('outer', 'Click'), children }));
  });
  for (const x of [20, 70, 120]) await ui.page.mouse.click(x, 20);
  expect(await ui.log()).toEqual(['keeps Click', 'passes Click', 'outer Click', 'outer Click']);
  expect(await ui.run(() => [last.x, last.target.id, last.control.id])).toEqual([110, 'deaf', 'outer']);
});

test('without a size, a control is hit where its children paint, through transforms and clips', async () => {
  const hits = await ui.run(async () => {
    const { Circle, ClipRect, Control, Group, Layer, Line, Rect } = ds;
    const ring = Control({
      id: 'ring',
      children: Circle({ cx: 0, cy: 0, radius: 15, stroke: 'red', strokeWidth: 4 }),
    });
    const stage = await kit.mount([
      box('floor', 0, 100, 200, 60),
      ClipRect({
        width: 50,
        children: Layer({ children: Group({ x: 50, y: 50, scale: 2, children: ring }) }),
      }),
      Control({
        id: 'line',
        hitSlop: { mouse: 4, touch: 12 },
        children: Line({ x1: 0, y1: 130, x2: 200, y2: 130 }),
      }),
      Rect({ fill: 'gray', alpha: 0.5 }),
    ]);
    const at = (...args) => stage.hitTestControl(...args)?.id ?? null;
    return [at(20, 50), at(45, 50), at(80, 50), at(9, 133), at(9, 138), at(9, 138, { pointerType: 'touch' })];
  });
  expect(hits).toEqual(['ring', null, null, 'line', 'floor', 'line']);
});

test('a disabled control shields, an uninteractive one does not, and hitTestControl can look past', async () => {
  await ui.run(async () => {
    window.stage = await kit.mount([
      box('back', 0, 0, 200, 100, heard('back', 'Click Wheel')),
      box('off', 0, 0, 50, 50, { enabled: false, children: box('in', 0, 0, 20, 20, heard('in', PRESS)) }),
      box('ghost', 50, 0, 50, 50, {
        interactive: false,
        children: box('in', 0, 0, 20, 20, heard('in', PRESS)),
      }),
      box('plain', 100, 0, 50, 50),
    ]);
  });
  for (const x of [10, 40, 60, 110]) await ui.page.mouse.click(x, 10);
  expect(await ui.log()).toEqual(['back Click']);
  await ui.wheel(10, 10, 0, 10);
  await ui.wheel(110, 10, 0, 10);
  expect(await ui.log()).toEqual(['back Wheel']);
  const found = await ui.run(() =>
    [
      [10],
      [10, { enabledOnly: true }],
      [110],
      [110, { eventType: 'wheel' }],
      [110, { eventType: 'drag' }],
    ].map(([x, options]) => stage.hitTestControl(x, 10, options)?.id ?? null),
  );
  expect(found).toEqual(['in', 'back', 'plain', 'back', null]);
  await expect(ui.run(() => stage.hitTestControl(0, 0, { eventType: 'tap' }))).rejects.toThrow(
    /eventType.*"tap"/,
  );
});

test('two quick clicks make one double click', async () => {
  await ui.run(() => kit.mount(box('a', 0, 0, 100, 100, heard('a', 'Click DoubleClick'))).then(() => {}));
  await ui.page.mouse.click(80, 80);
  await ui.page.mouse.dblclick(20, 20);
  expect(await ui.log()).toEqual(['a Click', 'a Click', 'a Click', 'a DoubleClick']);
});

test('a drag starts past the threshold, follows exactly while it moves its control, and is no click', async () => {
  await ui.run(async () => {
    const x = (window.x = ds.signal(10));
    const props = { ...heard('a', `Click ${DRAG}`), onDrag: ({ dx }) => (x.value += dx) };
    await kit.mount(ds.Group({ scale: 2, children: box('a', x, 10, 20, 20, props) }));
  });
  await ui.drag([30, 30], [33, 30]);
  expect(await ui.log()).toEqual(['a Click']);
  await ui.drag([30, 30], [330, 50]);
  expect(await ui.log()).toEqual(['a DragStart', 'a DragEnd']);
  expect(await ui.run(() => [window.x.value, last.totalY, last.start, last.isCancelled])).toEqual([
    160,
    10,
    { x: 5, y: 5 },
    false,
  ]);
});

test('a scrolling parent takes over a press, unless the child drags that way or has captured it', async () => {
  await ui.run(async () => {
    const children = [
      box('button', 0, 0, 50, 50, heard('button', PRESS)),
      box('slider', 50, 0, 50, 50, { ...heard('slider', DRAG), dragAxis: 'x' }),
      box(
        'pad',
        100,
        0,
        50,
        50,
        heard('pad', 'PointerDown PointerUp PointerCancel', (event) => event.capture()),
      ),
    ];
    await kit.mount(box('list', 0, 0, 200, 160, { ...heard('list', DRAG), dragAxis: 'y', children }));
  });
  await ui.drag([10, 10], [10, 40]);
  expect(await ui.log()).toEqual(['button Down', 'list DragStart', 'button Cancel', 'list DragEnd']);
  await ui.drag([60, 10], [90, 15]);
  await ui.drag([60, 10], [65, 40]);
  await ui.drag([110, 10], [110, 40]);
  expect(await ui.log()).toEqual([
    'slider DragStart',
    'slider DragEnd',
    'list DragStart',
    'list DragEnd',
    'pad Down',
    'pad Up',
  ]);
});

test('hover and cursor follow a scene that moves under a still pointer', async () => {
  await ui.run(async () => {
    window.x = ds.signal(100);
    window.stage = await kit.mount(
      box('a', window.x, 0, 50, 50, { ...heard('a', 'PointerEnter PointerLeave'), cursor: 'grab' }),
    );
  });
  await ui.page.mouse.move(20, 20);
  const moveTo = (x) =>
    ui.run((x) => ((window.x.value = x), stage.flush(), [...log.splice(0), stage.canvas.style.cursor]), x);
  expect(await moveTo(0)).toEqual(['a Enter', 'grab']);
  expect(await moveTo(60)).toEqual(['a Leave', '']);
});

test.each([
  ['enabled', ['a Cancel', 'a DragEnd', 'a Leave']],
  ['visible', ['a Cancel', 'a DragEnd', 'a Leave']],
  ['mounted', []],
])('nothing sticks when a control stops being %s in mid-drag', async (what, ending) => {
  await ui.run(async (what) => {
    const on = (window.on = ds.signal(true));
    const props = {
      ...heard('a', `${PRESS} ${DRAG} PointerLeave`),
      ref: (control) => (window.control = control),
    };
    const a = box('a', 0, 0, 100, 100, what === 'mounted' ? props : { ...props, [what]: on });
    window.stage = await kit.mount([
      () => (on.value || what !== 'mounted') && a,
      box('b', 100, 0, 50, 50, heard('b', 'Click')),
    ]);
  }, what);
  await ui.drag([10, 10], [50, 50], { release: false });
  await ui.log();
  await ui.run(() => ((window.on.value = false), stage.flush()));
  await ui.page.mouse.up();
  await ui.page.mouse.click(120, 20);
  expect(await ui.log()).toEqual([...ending, 'b Click']);
  expect(await ui.run(() => [window.control.pressed.value, window.control.hovered.value])).toEqual([
    false,
    false,
  ]);
});

test('a handler that throws is reported, and one may dispose the stage', async () => {
  await ui.run(async () => {
    const props = {
      onPointerDown: () => JSON.parse('{'),
      onPointerUp: () => log.push('up'),
      onClick: () => stage.dispose(),
    };
    window.stage = await kit.mount(box('a', 0, 0, 50, 50, props), {
      onError: (error) => log.push(error.name),
    });
  });
  await ui.page.mouse.click(10, 10);
  expect(await ui.log()).toEqual(['SyntaxError', 'up']);
  expect(await ui.page.locator('canvas').count()).toBe(0);
});

test('the wheel scrolls the page unless a control keeps it', async () => {
  await ui.run(async () => {
    await kit.mount([
      box('a', 0, 0, 50, 150, heard('a', 'Wheel')),
      box(
        'b',
        50,
        0,
        50,
        150,
        heard('b', 'Wheel', (event) => event.pass()),
      ),
    ]);
    kit.host('height: 3000px');
  });
  await ui.wheel(20, 100, 0, 30);
  expect(await ui.run(() => [last.deltaY, scrollY])).toEqual([30, 0]);
  await ui.wheel(70, 100, 0, 30);
  await expect.poll(() => ui.run(() => scrollY)).toBe(30);
  await ui.wheel(150, 100, 0, 30);
  await expect.poll(() => ui.run(() => scrollY)).toBe(60);
});

test.each([
  'transform: scale(1.5, 0.75); border: 7px solid; padding: 5px',
  'transform: rotate(33deg) skewX(12deg)',
  'rotate: 135deg; scale: -1.2 0.8; translate: 10px 20px',
  'zoom: 1.25; transform: rotate(-45deg)',
])('coordinates are exact in a scrolled shadow root under %s', async (style) => {
  const { x, y } = await ui.run(async (style) => {
    const outer = kit.host(`margin: 120px; width: 240px; height: 200px; overflow: auto; ${style}`);
    const inner = kit.host('height: 600px; padding-top: 50px; rotate: 5deg', outer);
    const host = kit.host('position: relative', inner.attachShadow({ mode: 'open' }));
    await kit.mount(box('a', 40, 30, 100, 100, heard('a', 'PointerDown')), { host });
    outer.scrollTop = 30;
    return kit.host('position: absolute; left: 110px; top: 55px', host).getBoundingClientRect().toJSON();
  }, style);
  await ui.page.mouse.click(x, y);
  const local = await ui.run(() => [last.x, last.y]);
  expect(local[0]).toBeCloseTo(70, 1);
  expect(local[1]).toBeCloseTo(25, 1);
});

test('a pen gives pressure, tilt and its samples in local coordinates', async () => {
  await ui.run(() =>
    kit
      .mount(
        box('a', 10, 10, 100, 100, {
          onPointerMove: ({ pointerType, pressure, tiltX, coalesced, predicted }) =>
            log.push([pointerType, pressure, tiltX, coalesced.at(-1).x, Array.isArray(predicted)]),
        }),
      )
      .then(() => {}),
  );
  const pen = { pointerType: 'pen', button: 'left', buttons: 1, y: 20, force: 0.25, tiltX: 30 };
  await ui.send('Input.dispatchMouseEvent', { ...pen, type: 'mousePressed', x: 20 });
  await ui.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseMoved', x: 40.5 });
  await ui.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseReleased', x: 40.5, buttons: 0 });
  expect(await ui.log()).toEqual([['pen', 0.25, 30, 30.5, true]]);
});

test('hover follows a page that scrolls under a still pointer', async () => {
  await ui.run(async () => {
    await kit.mount(box('a', 0, 100, 50, 50, heard('a', 'PointerEnter')));
    kit.host('height: 3000px');
  });
  await ui.page.mouse.move(20, 20);
  await ui.run(() => scrollTo(0, 100));
  await expect.poll(() => ui.run(() => log)).toEqual(['a Enter']);
});

test('the move that enters the canvas reaches a control that only listens for moves', async () => {
  await ui.run(() => kit.mount(box('a', 0, 0, 50, 50, heard('a', 'PointerMove'))).then(() => {}));
  await ui.page.mouse.move(20, 20);
  await ui.page.mouse.move(20, 20);
  expect(await ui.log()).toEqual(['a Move']);
});
