// Every use of a member that PixiJS keeps private or protected. pixi-internals.test.js holds each to
// what is assumed of it here. This file imports only types, so that it loads on a server.
import type { GLTextureUploader, RenderOptions, TextureSource, WebGLRenderer } from 'pixi.js';

/** The systems that would act on the page, or on what all of its renderers share. */
const INTRUSIVE = /^(events|accessibility|initHook)$/;

/** Call before `init`. Extensions are global, and nothing public leaves one out of a single renderer. */
export function leaveOutIntrusiveSystems(renderer: WebGLRenderer): void {
  const config = renderer['config'];
  renderer['config'] = {
    ...config,
    // The list grows as more of PixiJS is imported.
    get systems() {
      return config.systems.filter(({ name }) => !INTRUSIVE.test(name));
    },
  };
}

/** Gives a renderer the systems and pipes that have been imported since it started. */
export function addLateExtensions(renderer: WebGLRenderer): WebGLRenderer {
  const { systems, renderPipes, renderPipeAdaptors } = renderer['config'];
  const newSystems = systems.filter(({ name }) => !(name in renderer || INTRUSIVE.test(name)));
  const newPipes = renderPipes.filter(({ name }) => !(name in renderer.renderPipes));
  if (!newSystems.length && !newPipes.length) return renderer;
  renderer['_addSystems'](newSystems);
  renderer['_addPipes'](newPipes, renderPipeAdaptors);
  const added = [
    ...newSystems.map(({ name }) => Reflect.get(renderer, name)),
    ...newPipes.map(({ name }) => Reflect.get(renderer.renderPipes, name)),
  ];
  for (const extension of added) {
    extension.init?.({});
    extension.contextChange?.(renderer.gl);
  }
  return renderer;
}

/** Draws a container on whatever is bound, without the start and end of a frame. Only a runner is meant to. */
export function renderContainer(renderer: WebGLRenderer, options: RenderOptions): void {
  renderer.renderGroup['render'](options as never);
}

/** PixiJS looks for WebGL's extensions, and lists the texture formats that they add, only when it starts. */
export function findExtensionsAgain(
  renderer: WebGLRenderer,
  listFormats: () => Record<string, number>,
): void {
  renderer.context['getExtensions']();
  renderer.texture['_mapFormatToInternalFormat'] = listFormats();
}

/** The public way is global, and reaches only renderers that are made later. */
export function addUploader(renderer: WebGLRenderer, uploader: GLTextureUploader): void {
  renderer.texture['_uploads'][uploader.id] = uploader;
}

export function chooseUploader(source: TextureSource, uploader: GLTextureUploader): void {
  source.uploadMethodId = uploader.id;
}

/** A program that was linked as the context went seems to have no uniforms, which PixiJS would remember for good. */
export function forgetUniforms(renderer: WebGLRenderer): void {
  renderer.uniformGroup['_uniformGroupSyncHash'] = {};
}
