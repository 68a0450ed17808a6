// perfect-freehand turns all of a stroke's points into an outline, which is filled here on a 2D canvas.
import { getStroke } from 'perfect-freehand';
import { enter } from '../page/trial.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';

/** What makes its strokes as wide as the pressure pen's. */
const SAME_WIDTH = 0.85;

function open(host) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = host.appendChild(canvas).getContext('2d');
  const drawing = { shapes: [] };
  function render() {
    context.reset();
    for (const { path, color } of drawing.shapes) {
      context.fillStyle = color;
      context.fill(path);
    }
  }
  return { canvas, drawing, render };
}

function shape(inputs, size, color) {
  const path = new Path2D();
  for (const [x, y] of getStroke(inputs, { size: size * SAME_WIDTH, simulatePressure: false }))
    path.lineTo(x, y);
  return { path, color };
}

const scenes = {
  wetInk({ drawing }, model) {
    const update = () => (drawing.shapes = [shape(model.inputs, model.size, model.color)]);
    update();
    return update;
  },
};

enter({ open, scenes });
