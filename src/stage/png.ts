// Writes PNG files without a canvas, since iOS allows none larger than 4096 × 4096 pixels' area.

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
const BITS_PER_CHANNEL = 8;
const RGBA = 6;
/** The filter that stores each byte less the one a pixel to its left, which makes flat areas and ramps small. */
const SUBTRACT_LEFT = 1;
/** About this much is filtered and compressed at a time, so that no second copy of the whole is made. */
const BAND_BYTES = 2 ** 18;

type Bytes = Uint8Array<ArrayBuffer>;

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

let crcTable: Uint32Array | undefined;

function crcOf(parts: Bytes[]): number {
  const table = (crcTable ??= new Uint32Array(256).map((_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  }));
  let crc = -1;
  for (const bytes of parts)
    for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function chunk(type: string, data: Bytes): Bytes[] {
  const checked = [new TextEncoder().encode(type), data];
  return [new Uint8Array(bigEndian(data.length)), ...checked, new Uint8Array(bigEndian(crcOf(checked)))];
}

/** `rows` has a spare byte before each row's RGBA pixels, for the number of its filter. It is overwritten. */
export async function encodePng(rows: Bytes, width: number, height: number): Promise<Blob> {
  const compressed = filteredBands(rows, 1 + width * 4).pipeThrough(new CompressionStream('deflate'));
  const header = [...bigEndian(width), ...bigEndian(height), BITS_PER_CHANNEL, RGBA, 0, 0, 0];
  const parts = [
    new Uint8Array(SIGNATURE),
    ...chunk('IHDR', new Uint8Array(header)),
    ...chunk('IDAT', new Uint8Array(await new Response(compressed).arrayBuffer())),
    ...chunk('IEND', new Uint8Array()),
  ];
  return new Blob(parts, { type: 'image/png' });
}

function filteredBands(rows: Bytes, rowBytes: number): ReadableStream<Bytes> {
  let at = 0;
  return new ReadableStream({
    pull(stream): void {
      const start = at;
      for (; at < rows.length && at - start < BAND_BYTES; at += rowBytes) {
        rows[at] = SUBTRACT_LEFT;
        for (let i = at + rowBytes - 1; i > at + 4; i--) rows[i] -= rows[i - 4];
      }
      stream.enqueue(rows.subarray(start, at));
      if (at === rows.length) stream.close();
    },
  });
}
