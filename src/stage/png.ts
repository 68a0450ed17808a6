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

/** A picture that is filled in piece by piece, and then encoded once. */
export class PngWriter {
  /** Each row is the number of its filter, and then its pixels. */
  readonly #rows: Bytes;
  readonly #rowBytes: number;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.#rowBytes = 1 + width * 4;
    this.#rows = new Uint8Array(this.#rowBytes * height);
  }

  /** As `putImageData`, for a piece whose corner is in the picture. */
  put({ data, width, height }: ImageData, x: number, y: number): void {
    const length = Math.min(width, this.width - x) * 4;
    for (let row = 0; row < height && y + row < this.height; row++) {
      const from = row * width * 4;
      this.#rows.set(data.subarray(from, from + length), (y + row) * this.#rowBytes + 1 + x * 4);
    }
  }

  async finish(): Promise<Blob> {
    const compressed = this.#filteredBands().pipeThrough(new CompressionStream('deflate'));
    const header = [...bigEndian(this.width), ...bigEndian(this.height), BITS_PER_CHANNEL, RGBA, 0, 0, 0];
    const parts = [
      new Uint8Array(SIGNATURE),
      ...chunk('IHDR', new Uint8Array(header)),
      ...chunk('IDAT', new Uint8Array(await new Response(compressed).arrayBuffer())),
      ...chunk('IEND', new Uint8Array()),
    ];
    return new Blob(parts, { type: 'image/png' });
  }

  #filteredBands(): ReadableStream<Bytes> {
    const [rows, rowBytes] = [this.#rows, this.#rowBytes];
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
}
