import { component, mount, type Stage, type StageOptions } from 'drawscope';
import type { DemoContext } from './demo.js';
import type { Page } from './pages.js';
import { FONT } from './theme.js';
import { element, releaseToolbar } from './toolbar.js';

const loadFonts = () =>
  Promise.all(['400', 'italic 400', '700'].map((face) => document.fonts.load(`${face} 1em ${FONT}`)));

/** Loads and starts a demo in `frame`, with `defaults` for its stages. It may be stopped even while it starts. */
export async function runDemo(
  page: Page,
  frame: HTMLElement,
  defaults: StageOptions,
  stopped: AbortSignal,
): Promise<void> {
  const onStop = (task: () => void) => (stopped.aborted ? task() : stopped.addEventListener('abort', task));
  const stages: Stage[] = [];
  const context: DemoContext = {
    host: element('div', { id: 'host' }),
    toolbar: element('div', { id: 'toolbar', inert: true }),
    stopped,
    async mount(scene, options, host = context.host) {
      stopped.throwIfAborted();
      const stage = await mount(host, scene, {
        ...defaults,
        ...(page.needsWebGl && { renderer: 'webgl' }),
        ...options,
      });
      onStop(() => stage.dispose());
      stopped.throwIfAborted();
      stages.push(stage);
      return stage;
    },
  };
  window.demo = undefined;
  if (page.needsWebGl && defaults.renderer === 'canvas') {
    frame.replaceChildren(
      element('p', { role: 'alert' }, 'This demo shows PixiJS objects. Choose WebGL to run it.'),
    );
    frame.ariaBusy = 'false';
    return;
  }
  frame.replaceChildren(context.toolbar, context.host);
  frame.ariaBusy = 'true';
  onStop(releaseToolbar);

  try {
    const [demo] = await Promise.all([page.load(), loadFonts()]);
    stopped.throwIfAborted();
    if (demo.default) await context.mount(component(demo.default)({}));
    const stop = await demo.start?.(context);
    if (stop) onStop(stop);
    stopped.throwIfAborted();
    // Only now, since its buttons may use the stage.
    context.toolbar.inert = false;
    window.demo = { name: page.name, stage: stages[0], stages };
  } catch (error) {
    if (stopped.aborted) return;
    console.error(error);
    frame.replaceChildren(element('p', { role: 'alert' }, `This demo could not start. ${error}`));
  }
  frame.ariaBusy = 'false';
}
