import { expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';

const { run } = useBrowser();

test('showing six kinds of small shape in every combination links few shaders', async () => {
  const { links, difference } = await run(async () => {
    const box = (i) => ({ x: i * 30, y: 9, width: 25, height: 15 });
    const kinds = [
      ds.Rect({ ...box(0), stroke: 'red' }),
      ds.Oval(box(1)),
      ds.Shape({ path: 'M60 9h25v15z' }),
      ds.Shape({ path: 'M90 9h25v15z', stroke: 'red', strokeWidth: 0 }),
      ds.Image({ ...box(4), src: new ImageData(new Uint8ClampedArray(16).fill(200), 2, 2) }),
      ds.Text({ ...box(5), text: 'Hi' }),
    ];
    const shown = ds.signal(0);
    const circle = ds.Circle({ cx: 40, cy: 80, radius: 20.3 });
    const stage = await kit.mount([circle, () => kinds.filter((_, i) => shown.value & (1 << i))]);
    const alone = kit.pixels(stage);
    const gl = stage.canvas.getContext('webgl2');
    let links = 0;
    gl.linkProgram = (program) => (links++, WebGL2RenderingContext.prototype.linkProgram.call(gl, program));
    while (shown.value++ < 62) stage.flush();
    const below = ({ data }) => ({ data: data.subarray(200 * 4 * 50) });
    return { links, difference: kit.difference(below(kit.pixels(stage)), below(alone)) };
  });
  expect(links).toBeGreaterThan(0);
  expect(links).toBeLessThanOrEqual(6);
  // Which shader draws a shape makes no difference to it.
  expect(difference).toBe(0);
});

test('every vertex of a box or an image at scale 0 has a finite position', async () => {
  const { count, isFinite } = await run(async () => {
    const { prototype } = WebGL2RenderingContext;
    const { linkProgram, drawElements } = prototype;
    const positions = [];
    prototype.linkProgram = function (program) {
      this.transformFeedbackVaryings(program, ['gl_Position'], this.INTERLEAVED_ATTRIBS);
      linkProgram.call(this, program);
    };
    prototype.drawElements = function (_, indexCount) {
      const captured = new Float32Array((indexCount / 6) * 16);
      this.bindBufferBase(this.TRANSFORM_FEEDBACK_BUFFER, 0, this.createBuffer());
      this.bufferData(this.TRANSFORM_FEEDBACK_BUFFER, captured, this.STATIC_READ);
      this.beginTransformFeedback(this.POINTS);
      this.drawArrays(this.POINTS, 0, captured.length / 4);
      this.endTransformFeedback();
      this.getBufferSubData(this.TRANSFORM_FEEDBACK_BUFFER, 0, captured);
      positions.push(...captured);
    };
    const children = [ds.Rect({ width: 9, height: 9 }), ds.Image({ src: new ImageData(2, 2) })];
    await kit.mount([
      ds.Rect({ width: 5 }),
      ds.Group({ scale: 0, children }),
      ds.Group({ scale: { x: 0, y: 1 }, children }),
    ]);
    Object.assign(prototype, { linkProgram, drawElements });
    return { count: positions.filter(Boolean).length, isFinite: positions.every(Number.isFinite) };
  });
  expect(count).toBeGreaterThan(40);
  expect(isFinite).toBe(true);
});
