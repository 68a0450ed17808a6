/* global box, heard, last, PRESS, DRAG */
import { expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });

test.each([
  ['empty canvas', null, true, []],
  ['a button', {}, true, ['a Down', 'a Cancel']],
  ['a control that drags sideways', { drags: true, dragAxis: 'x' }, true, ['a Down', 'a Cancel']],
  ['a control that drags', { drags: true }, false, ['a Down', 'a DragStart', 'a Up', 'a DragEnd']],
  ['a control that claims touches', { touchAction: 'none' }, false, ['a Down', 'a Up', 'a Click']],
])('a swipe up on %s', async (_, props, scrolls, events) => {
  await ui.run(async (props) => {
    const { drags, ...rest } = props ?? {};
    await kit.mount(
      box('a', 0, 0, props ? 200 : 10, 160, { ...heard('a', drags ? `${PRESS} ${DRAG}` : PRESS), ...rest }),
    );
    kit.host('height: 3000px');
  }, props);
  await ui.finger.swipe([100, 150], [102, 30]);
  expect(await ui.log()).toEqual(events);
  expect(await ui.run(() => scrollY > 50)).toBe(scrolls);
});

test('a cancel in mid-drag ends the press with no click', async () => {
  await ui.run(() =>
    kit.mount(box('a', 0, 0, 200, 160, heard('a', `${PRESS} ${DRAG} PointerLeave`))).then(() => {}),
  );
  await ui.finger.down(20, 20);
  await ui.finger.move(80, 20);
  await ui.finger.cancel();
  expect(await ui.log()).toEqual(['a Down', 'a DragStart', 'a Cancel', 'a DragEnd', 'a Leave']);
  expect(await ui.run(() => [last.x, last.control.pressed.value, last.control.state.value])).toEqual([
    80,
    false,
    'normal',
  ]);
});

test('two fingers work two controls at once', async () => {
  await ui.run(() =>
    kit
      .mount([box('a', 0, 0, 100, 160, heard('a', DRAG)), box('b', 100, 0, 100, 160, heard('b', PRESS))])
      .then(() => {}),
  );
  await ui.finger.down(20, 20, 0);
  await ui.finger.down(150, 20, 1);
  await ui.finger.move(20, 100, 0);
  await ui.finger.up(1);
  await ui.finger.up(0);
  expect(await ui.log()).toEqual(['b Down', 'a DragStart', 'b Up', 'b Click', 'a DragEnd']);
});

test('a pinch takes both fingers, even from a child that claimed one', async () => {
  await ui.run(async () => {
    window.zoom = 1;
    const children = box('pad', 0, 0, 200, 160, { ...heard('pad', PRESS), touchAction: 'none' });
    const onPinch = ({ scale }) => (window.zoom *= scale);
    await kit.mount(
      box('view', 0, 0, 200, 160, { ...heard('view', `PinchStart PinchEnd ${DRAG}`), onPinch, children }),
    );
  });
  await ui.finger.down(40, 50, 0);
  await ui.finger.move(60, 50, 0);
  await ui.finger.down(100, 50, 1);
  await ui.finger.move(180, 50, 1);
  await ui.finger.up(1);
  await ui.finger.move(60, 100, 0);
  await ui.finger.up(0);
  expect(await ui.log()).toEqual([
    'pad Down',
    'view PinchStart',
    'pad Cancel',
    'view PinchEnd',
    'view DragStart',
    'view DragEnd',
  ]);
  expect(await ui.run(() => window.zoom)).toBeCloseTo(3);
});
