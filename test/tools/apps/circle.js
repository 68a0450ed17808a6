// The smallest app. The page's address names its renderer.
import { Circle, mount } from 'drawscope';

const renderer = location.hash.slice(1);
window.mounted = mount(document.body, Circle({ radius: 40, fill: 'tomato' }), {
  width: 320,
  height: 240,
  renderer,
});
