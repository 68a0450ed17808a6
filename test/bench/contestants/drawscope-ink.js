import { Group, signal } from 'drawscope';
import { Ink, InkCanvas, InkStroke, StockBrushes } from 'drawscope/ink';

export const inkScenes = {
  wetInk({ show, render }, model) {
    let canvas, stroke, inputs;
    const brush = StockBrushes.pressurePen({ color: model.color, size: model.size });
    show(InkCanvas({ brush, ref: (handle) => (canvas = handle) }));
    render();
    const update = () => {
      if (inputs === model.inputs) return stroke.add(inputs.at(-1));
      inputs = model.inputs;
      stroke?.cancel();
      stroke = canvas.start(inputs[0]);
      stroke.add(inputs.slice(1));
    };
    update();
    return update;
  },

  dryInk({ show }, model) {
    const x = signal(0);
    const children = model.strokes.map(({ inputs, color }) =>
      Ink({ stroke: InkStroke.from(StockBrushes.pressurePen({ color, size: model.size }), inputs) }),
    );
    show(Group({ x, children }));
    return () => (x.value = model.offset);
  },
};
