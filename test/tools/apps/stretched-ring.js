// An ellipse of 180 by 20 about (100, 50), with a stroke that is 10 wide all round.
import { Circle, mount, Scale } from 'drawscope';

const ref = { current: null };
const ring = Circle({ ref, radius: 10, stroke: 'black', strokeWidth: 10, strokeSpace: 'stage' });
const options = { width: 200, height: 100, renderer: location.hash.slice(1) };
window.mounted = mount(document.body, Scale({ x: 9, y: 1, children: ring }), options).then((stage) => {
  const { width, height } = ref.current.bounds;
  window.result = { size: [width, height], hits: [3, 6, 14, 40].map((x) => stage.hitTest(x, 50) !== null) };
  return stage;
});
