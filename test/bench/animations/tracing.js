// Traces the models' shapes with any pen that has the usual methods, so that all contestants do the same work.
import { HEIGHT, WIDTH } from '../workloads/common.js';

/** Whether a box, as left, top, right and bottom, is on the stage under a camera. */
export const isInView = ([left, top, right, bottom], { x, y, scale }) =>
  right * scale + x > 0 && left * scale + x < WIDTH && bottom * scale + y > 0 && top * scale + y < HEIGHT;

export function traceBlob(pen, curves) {
  pen.moveTo(curves[0], curves[1]);
  for (let i = 2; i < curves.length; i += 4)
    pen.quadraticCurveTo(curves[i], curves[i + 1], curves[i + 2], curves[i + 3]);
  pen.closePath();
}

export function traceSeries(pen, samples, step) {
  for (let i = 0; i < samples.length; i++) {
    if (Number.isNaN(samples[i])) continue;
    if (i === 0 || Number.isNaN(samples[i - 1])) pen.moveTo(i * step, samples[i]);
    else pen.lineTo(i * step, samples[i]);
  }
}
