// Shows a PixiJS object whose class, and all that draws it, are loaded only after the stage has started.
import { mount, signal } from 'drawscope';

const content = signal(null);
window.mounted = mount(document.body, content, { width: 20, height: 20, renderer: 'webgl' }).then(
  async (stage) => {
    content.value = (await import('./late-square.js')).square;
    stage.flush();
    const context = new OffscreenCanvas(20, 20).getContext('2d');
    context.drawImage(stage.canvas, 0, 0);
    window.result = [...context.getImageData(5, 5, 1, 1).data];
    return stage;
  },
);
