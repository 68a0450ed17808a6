/* global log, stage, value */
import { expect, test } from 'vitest';
import { useInput } from '../input/support.js';

const ui = useInput({ sharesPage: true });
const role = (name) => ui.page.getByRole(name);

test('widgets have natural sizes in a layout, and take a weight', async () => {
  await ui.run(async () => {
    const { Button, Checkbox, CircularProgress, Column, Row, Slider } = ds;
    const row = Row({
      gap: 10,
      children: [CircularProgress({ label: 'p', progress: 0.5 }), Slider({ label: 's', weight: 1 })],
    });
    await kit.mount(
      Column({ padding: 10, children: [Button({ label: 'Save' }), Checkbox({ label: 'Grid' }), row] }),
    );
  });
  const text = await ui.run(() => ds.measureText('Save').width);
  const button = await role('button').boundingBox();
  expect(button).toMatchObject({ x: 10, y: 10, height: 36 });
  expect(button.width).toBeCloseTo(text + 32, -0.5);
  expect(await role('checkbox').boundingBox()).toMatchObject({ y: 46, height: 24 });
  expect(await role('progressbar').boundingBox()).toEqual({ x: 10, y: 70, width: 48, height: 48 });
  expect(await role('slider').boundingBox()).toEqual({ x: 68, y: 70, width: 122, height: 28 });
});

test('a button clicks by mouse, touch and keys unless disabled, and takes its look from theme and props', async () => {
  await ui.run(async () => {
    window.enabled = ds.signal(true);
    const save = ds.Button({
      x: 10,
      y: 10,
      width: 100,
      children: 'Save',
      enabled: window.enabled,
      onClick: () => log.push('click'),
    });
    const other = ds.Button({ y: 100, label: 'Other', background: ds.stated({ normal: '#00f' }) });
    window.stage = await kit.mount(
      ds.WidgetTheme({ accentColor: ds.signal('#f00'), children: [save, other] }),
    );
  });
  expect(await ui.run(() => [kit.pixel(stage, 15, 28), kit.pixel(stage, 5, 118)])).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
  await ui.page.getByRole('button', { name: 'Save' }).click();
  expect(await ui.run(() => kit.pixel(stage, 15, 28)[1])).toBeGreaterThan(20);
  await ui.page.touchscreen.tap(20, 20);
  await ui.page.keyboard.press('Space');
  await ui.run(() => void (window.enabled.value = false));
  await ui.page.mouse.click(20, 20);
  expect(await ui.log()).toEqual(['click', 'click', 'click']);
});

test('a checkbox writes its signal, or keeps its own state while it is described again', async () => {
  await ui.run(async () => {
    window.value = ds.signal('mixed');
    const count = ds.signal(0);
    await kit.mount([
      ds.Checkbox({ label: 'Bound', checked: value }),
      () => ds.Checkbox({ y: 40, label: `Own ${count.value}`, onChange: () => count.value++ }),
      ds.Checkbox({ y: 80, label: 'Fixed', checked: () => false, onChange: (next) => log.push(next) }),
    ]);
  });
  const box = (name) => ui.page.getByRole('checkbox', { name });
  expect(await box('Bound').getAttribute('aria-checked')).toBe('mixed');
  await box('Bound').click();
  expect(await ui.run(() => value.value)).toBe(true);
  await box('Own 0').check();
  await ui.page.keyboard.press('Space');
  expect(await box('Own 2').isChecked()).toBe(false);
  await box('Fixed').click();
  expect([await box('Fixed').isChecked(), await ui.log()]).toEqual([false, [true]]);
});

test('a slider follows mouse, finger and keys, in steps, even while it is described again', async () => {
  await ui.run(async () => {
    window.value = ds.signal(0);
    const props = { y: 100, width: 120, label: 'Level', step: 0.1, onChangeEnd: (end) => log.push(end) };
    await kit.mount(() =>
      ds.Slider({ ...props, value: value.value, onChange: (next) => (value.value = next) }),
    );
    kit.host('height: 3000px');
  });
  await ui.page.mouse.click(41, 114);
  await ui.drag([45, 114], [84, 300]);
  for (const key of ['ArrowLeft', 'End', 'ArrowUp', 'Home']) await ui.page.keyboard.press(key);
  await ui.finger.swipe([10, 114], [60, 116]);
  await ui.page.touchscreen.tap(100, 114);
  expect(await ui.log()).toEqual([0.3, 0.7, 0.6, 1, 1, 0, 0.5, 0.9]);
  expect(await role('slider').getAttribute('aria-valuenow')).toBe('0.9');
  await ui.finger.swipe([20, 114], [22, 10]);
  expect(await ui.run(() => [value.value, scrollY > 40])).toEqual([0.9, true]);
});

test('a bad value hides the widget, is reported once by name, and is forgiven', async () => {
  const counts = await ui.run(async () => {
    const max = ds.signal(1);
    const stage = await kit.mount(ds.Slider({ label: 's', max }), {
      onError: ({ message }) => log.push(message),
    });
    return [-1, 5].map((next) => ((max.value = next), kit.pixels(stage).data.some(Boolean)));
  });
  expect(counts).toEqual([false, true]);
  expect(await ui.log()).toEqual(['Slider: max must be a finite number of at least 0, got -1']);
});

test('circular progress draws indicator, gap and track, wraps above 1 and fades when disabled', async () => {
  const rings = await ui.run(async () => {
    const look = {
      label: 'p',
      width: 160,
      strokeWidth: 10,
      gap: 10,
      color: '#f00',
      trackColor: '#00f',
      overflowColor: '#0f0',
    };
    const props = ds.signal({});
    const stage = await kit.mount(() => ds.CircularProgress({ ...look, ...props.value }));
    const names = { '255,0,0,255': 'R', '0,0,255,255': 'B', '0,255,0,255': 'G', '0,0,0,0': '-' };
    const at = (degrees) =>
      kit.pixel(
        stage,
        80 + 75 * Math.cos((degrees * Math.PI) / 180),
        80 + 75 * Math.sin((degrees * Math.PI) / 180),
      );
    const cases = [
      { progress: 0.25 },
      { progress: 0 },
      { progress: 1.25 },
      { progress: 1.25, allowOverflow: true },
      { progress: 0.5, startAngle: 180, endAngle: 0 },
      { progress: 1, enabled: false },
    ];
    return cases.map(
      (next) => (
        (props.value = next),
        [315, 354, 358, 2, 6, 90, 200].map((degrees) => names[at(degrees)] ?? '?').join('')
      ),
    );
  });
  expect(rings).toEqual(['RR--BBB', 'BBBBBBB', 'RRRRRRR', 'RR--GGG', 'BB----R', '???????']);
});

test('progress without a value spins, and rests once it has one', async () => {
  const frames = await ui.run(async () => {
    const [progress, clock] = [ds.signal(null), ds.manualClock()];
    const stage = await kit.mount(ds.CircularProgress({ label: 'p', progress }), { clock });
    return [null, 0.5].map((next) => {
      progress.value = next;
      const before = kit.pixels(stage);
      clock.advance(200);
      return kit.difference(before, kit.pixels(stage)) > 0;
    });
  });
  expect(frames).toEqual([true, false]);
});

test("a disabled slider's track does not show through its thumb", async () => {
  const pixels = await ui.run(async () => {
    const enabled = ds.signal(true);
    const stage = await kit.mount(ds.Slider({ label: 's', value: 0.5, enabled }));
    return [false, true].map((next) => ((enabled.value = next), kit.pixel(stage, 78, 14)));
  });
  expect(pixels).toEqual([
    [255, 255, 255, 102],
    [255, 255, 255, 255],
  ]);
});
