import { imageSize, type ImageSource } from '../../paint/image-source.js';
import { SharedImage } from '../../paint/shared-image.js';

/** A URL as it is, and pixels as a PNG data URL. */
export function urlOf(given: ImageSource): string {
  const image = SharedImage.of(given)!.source;
  if (typeof image === 'string') return image;
  const refuse = (why: string, cause?: unknown): never => {
    throw new TypeError(`serializeStrokes: a texture cannot be saved, as ${why}; give the brush a URL`, {
      cause,
    });
  };
  if ('isTexture' in image) return refuse('it is a PixiJS texture');
  const size = imageSize(image) ?? refuse('its image has not loaded');
  try {
    const canvas = Object.assign(document.createElement('canvas'), size);
    const context = canvas.getContext('2d')!;
    if ('data' in image) context.putImageData(image, 0, 0);
    else context.drawImage(image, 0, 0);
    return canvas.toDataURL();
  } catch (cause) {
    return refuse('its pixels cannot be read', cause);
  }
}

/** Whether loading `url` contacts no site but the page's own. */
export function isLocalUrl(url: string): boolean {
  const page = globalThis.location?.origin;
  const base = page && page !== 'null' ? page : 'https://page.invalid';
  try {
    const { protocol, origin } = new URL(url, base);
    return protocol === 'data:' || origin === base;
  } catch {
    return false;
  }
}
