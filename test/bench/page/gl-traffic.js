const DRAW_CALLS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];

function bufferBytes(data, offset = 0, length = 0) {
  if (typeof data === 'number') return 0;
  const size = data.BYTES_PER_ELEMENT ?? 1;
  return length ? length * size : data.byteLength - offset * size;
}

function textureBytes(gl, width, height, format, data) {
  if (data === null) return 0;
  const channels = [gl.RED, gl.RED_INTEGER, gl.ALPHA].includes(format) ? 1 : 4;
  return width * height * channels * (data.BYTES_PER_ELEMENT ?? 1);
}

/** Counts the draw calls that `draw` makes on a WebGL context, and the bytes that it sends to the GPU. */
export function countTraffic(gl, draw) {
  const traffic = { drawCalls: 0, uploaded: 0 };
  // The short forms of the texture calls end in an image, which has its own size.
  const imageBytes = (image) => image.width * image.height * 4;
  const sizes = {
    bufferData: (a) => bufferBytes(a[1], a[3], a[4]),
    bufferSubData: (a) => bufferBytes(a[2], a[3], a[4]),
    texImage2D: (a) => (a.length < 9 ? imageBytes(a.at(-1)) : textureBytes(gl, a[3], a[4], a[6], a[8])),
    texSubImage2D: (a) => (a.length < 9 ? imageBytes(a.at(-1)) : textureBytes(gl, a[4], a[5], a[6], a[8])),
  };
  const originals = [...DRAW_CALLS, ...Object.keys(sizes)].map((name) => [name, gl[name]]);
  for (const [name, original] of originals) {
    gl[name] = (...args) => {
      if (sizes[name]) traffic.uploaded += sizes[name](args);
      else traffic.drawCalls++;
      return original.apply(gl, args);
    };
  }
  draw();
  for (const [name, original] of originals) gl[name] = original;
  return traffic;
}

/** Makes a context's draw calls draw no vertices. */
export function emptyDrawCalls(gl) {
  for (const name of DRAW_CALLS) {
    const original = gl[name];
    gl[name] = name.startsWith('drawArrays')
      ? (mode, first, _count, instances) => original.call(gl, mode, first, 0, instances)
      : (mode, _count, type, offset, instances) => original.call(gl, mode, 0, type, offset, instances);
  }
}
