import { mount, Rect, Text } from 'drawscope';
import { Ink, InkStroke, StockBrushes, StrokeInputBatch } from 'drawscope/ink';

const inputs = new StrokeInputBatch().add({ x: 10, y: 50, time: 0 }).add({ x: 90, y: 50, time: 100 });

await mount(document.getElementById('app')!, [
  Rect({ fill: 'gold' }),
  Text({ children: 'abc אבג' }),
  Ink({ stroke: InkStroke.from(StockBrushes.marker({ color: 'blue', size: 20 }), inputs) }),
]);
