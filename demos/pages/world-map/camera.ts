// What part of the map is in view. A zoom of 1 fits the whole map in the stage.
import { animate, batch, signal, spring, type Bounds, type Point } from 'drawscope';

type Size = { width: number; height: number };

const MOST_ZOOM = 200;
const GLIDE = spring({ stiffness: 120 });
const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

export class Camera {
  /** The point of the map in the middle of the stage. */
  readonly center = signal<Point>({ x: 0, y: 0 });
  /** The width in view, as a share of the whole. Moving it in step with the centre keeps one point still. */
  readonly span = signal(1);
  #flights: { cancel(): void }[] = [];
  #target = { center: this.center.value, span: 1 };

  constructor(private readonly map: Bounds) {}

  /** Pixels per map unit. */
  scale({ width, height }: Size, span = this.span.value): number {
    return (0.96 * Math.min(width / this.map.width, height / this.map.height)) / span;
  }

  reset(): void {
    this.#flyTo(this.map.center, 1);
  }

  show(box: Bounds, size: Size): void {
    const share = Math.max(box.width / size.width, box.height / size.height) * this.scale(size, 1);
    this.#flyTo(box.center, clamp(share * 1.6, 1 / 60, 1));
  }

  /** Zooms about a point that is `offset` pixels from the middle of the stage. */
  zoomBy(factor: number, offset: Point, size: Size): void {
    const { center, span } = this.#target;
    const next = clamp(span / factor, 1 / MOST_ZOOM, 1);
    const shift = 1 / this.scale(size, span) - 1 / this.scale(size, next);
    this.#flyTo({ x: center.x + offset.x * shift, y: center.y + offset.y * shift }, next);
  }

  /** Moves the map at once, by pixels. */
  panBy(dx: number, dy: number, size: Size): void {
    const { x, y } = this.center.value;
    const scale = this.scale(size);
    this.stop();
    this.center.value = this.#onMap({ x: x - dx / scale, y: y - dy / scale });
    this.#target = { center: this.center.value, span: this.span.value };
  }

  stop(): void {
    for (const flight of this.#flights) flight.cancel();
  }

  #flyTo(point: Point, span: number): void {
    const center = span === 1 ? this.map.center : this.#onMap(point);
    this.#target = { center, span };
    this.#flights = batch(() => [animate(this.center, center, GLIDE), animate(this.span, span, GLIDE)]);
  }

  #onMap({ x, y }: Point): Point {
    const { minX, minY, maxX, maxY } = this.map;
    return { x: clamp(x, minX, maxX), y: clamp(y, minY, maxY) };
  }
}
