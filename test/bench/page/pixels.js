import { HEIGHT, WIDTH } from '../workloads/common.js';

/** Returns a function that waits until what was drawn on a canvas has become pixels. */
export function finisher(canvas) {
  const gl = canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  if (gl) return () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  // A 2D canvas only records until it is read. Read directly, it would be taken off the GPU for good.
  const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: false });
  return () => {
    probe.clearRect(0, 0, 1, 1);
    probe.drawImage(canvas, 0, 0);
    probe.getImageData(0, 0, 1, 1);
  };
}

/** Copies the frame that was just drawn, on white. Throws if it is blank. */
export function capture(canvas) {
  const copy = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = copy.getContext('2d', { willReadFrequently: true });
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.drawImage(canvas, 0, 0);
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  const words = new Uint32Array(data.buffer);
  if (words.every((word) => word === words[0])) throw new Error('drew nothing');
  return {
    equals: (other) => other.words.every((word, i) => word === words[i]),
    words,
    png: () => copy.toDataURL().split(',')[1],
  };
}
