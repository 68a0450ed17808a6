// A figure for a docs site: a curve, a point that can be dragged along it, a label and a slider.
import {
  animated,
  Circle,
  Column,
  Control,
  Group,
  Line,
  mount,
  Shape,
  signal,
  Slider,
  Text,
} from 'drawscope';

function Figure() {
  const [height, x] = [signal(60), signal(100)];
  const shown = animated(() => height.value);
  const plot = [
    Line({ x1: 0, y1: 150, x2: 300, y2: 150, stroke: 'gray' }),
    Shape({ path: () => `M0 150 Q150 ${150 - shown.value * 2} 300 150`, stroke: 'teal', strokeWidth: 2 }),
    Control({
      role: 'button',
      label: 'Point',
      onDrag: (event) => (x.value = event.x),
      children: Circle({
        cx: x,
        cy: () => 150 - (shown.value * x.value * (300 - x.value)) / 22500,
        radius: 8,
      }),
    }),
    Text({ x: 8, y: 8, text: () => `Height ${Math.round(shown.value)}` }),
  ];
  return Column({
    children: [Group({ children: plot }), Slider({ label: 'Height', value: height, max: 100 })],
  });
}

const renderer = location.hash.slice(1);
window.mounted = mount(document.body, Figure, { width: 320, height: 240, renderer });
