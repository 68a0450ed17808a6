// Stands for `drawscope` in the docs' examples, so that the test finds the stages that they mount themselves.
import { mount as realMount } from '../../src/index.ts';

export * from '../../src/index.ts';

export async function mount(host, scene, options) {
  const stage = await realMount(host, scene, { renderer: 'webgl', ...options });
  (window.mountedStages ??= []).push(stage);
  return stage;
}
