import { reject } from '../base/check.js';
import type { ImageHandle } from './image-handle.js';
import { EXPECTED_IMAGE, type ImageSource } from './image-source.js';
import { SharedImage } from './shared-image.js';

/**
 * Starts loading an image, and gives its state. One source has one handle, which its nodes and brushes share.
 * On a server, a URL stays `'loading'`.
 *
 * @example
 * const photo = loadImage('photo.jpg');
 * <Show when={() => photo.status === 'loaded'} fallback={<Rect fill="gray" />}><Image src={photo} /></Show>
 */
export function loadImage(source: ImageSource): ImageHandle {
  return (SharedImage.of(source) ?? reject('loadImage', 'source', EXPECTED_IMAGE, source)).start();
}
