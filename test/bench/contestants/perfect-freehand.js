// perfect-freehand turns all of a stroke's points into an outline, which is filled here on a 2D canvas.
// The outlines of finished strokes are kept.
import { getStroke } from 'perfect-freehand';
import { enter } from '../page/trial.js';
import { HEIGHT, WIDTH } from '../workloads/common.js';

/** What makes its strokes as wide as the pressure pen's. */
const SAME_WIDTH = 0.85;

function open(host) {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = host.appendChild(canvas).getContext('2d');
  const drawing = { x: 0, shapes: [] };
  function render() {
    context.reset();
    context.translate(drawing.x, 0);
    for (const { path, color } of drawing.shapes) {
      context.fillStyle = color;
      context.fill(path);
    }
  }
  return { canvas, drawing, render };
}

function shape(inputs, size, color, last) {
  const path = new Path2D();
  for (const [x, y] of getStroke(inputs, { size: size * SAME_WIDTH, simulatePressure: false, last }))
    path.lineTo(x, y);
  return { path, color };
}

const scenes = {
  wetInk({ drawing }, model) {
    const update = () => (drawing.shapes = [shape(model.inputs, model.size, model.color, false)]);
    update();
    return update;
  },

  dryInk({ drawing }, model) {
    drawing.shapes = model.strokes.map(({ inputs, color }) => shape(inputs, model.size, color, true));
    return () => (drawing.x = model.offset);
  },
};

enter({ open, scenes });
