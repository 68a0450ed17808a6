import { InkCanvas, StockBrushes } from 'drawscope/ink';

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
};
