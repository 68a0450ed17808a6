// Stands for `drawscope` in the docs' examples, so that the test finds the stages that they mount themselves.
import { mount as realMount } from '../../src/index.ts';

export * from '../../src/index.ts';

export async function mount(...args) {
  const stage = await realMount(...args);
  (window.mountedStages ??= []).push(stage);
  return stage;
}
