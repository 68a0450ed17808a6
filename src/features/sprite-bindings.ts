import { AlphaBinding, SourceBinding, SourceRectBinding } from '../backends/webgl/retained/direct-sprites.js';

/** The `bindings` of an image, with which a new frame or alpha goes straight to its quad. */
export const SPRITE_BINDINGS = { src: SourceBinding, sourceRect: SourceRectBinding, alpha: AlphaBinding };
