import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

test('onMount sees every kind of ref, and what it writes is in the first frame', async () => {
  const result = await run(async () => {
    const fill = ds.signal('red');
    let widths;
    const Part = ds.component(() => {
      const [object, signal] = [{ current: null }, ds.signal(null)];
      let given;
      ds.onMount(() => {
        widths = [object.current, signal.value, given].map((node) => node?.bounds.width);
        fill.value = 'blue';
      });
      return [object, signal, (node) => (given = node)].map((ref) => ds.Rect({ ref, width: 30, fill }));
    });
    const stage = await ds.mount(kit.host(), Part(), { renderer: 'webgl', width: 40, height: 40 });
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(stage.canvas, 0, 0);
    stage.dispose();
    return { widths, pixel: [...context.getImageData(0, 0, 1, 1).data] };
  });
  expect(result).toEqual({ widths: [30, 30, 30], pixel: [0, 0, 255, 255] });
});
