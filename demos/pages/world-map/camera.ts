// Flies the Viewport to places on the map. At a zoom of 1, the whole map fits the stage.
import { animate, Bounds, computed, signal, spring, type Point, type Vec } from 'drawscope';

export const MOST_ZOOM = 200;
const GLIDE = spring({ stiffness: 120 });

export class Camera {
  readonly size = signal({ width: 1, height: 1 });
  readonly pan = signal<Point>({ x: 0, y: 0 });
  readonly zoom = signal(1);
  readonly view = computed(() => new Bounds(0, 0, this.size.value.width, this.size.value.height));
  /** Pixels per map unit at a zoom of 1. */
  readonly fit = computed(() => 0.96 * this.#scaleToFit(this.map));
  /** Where the map's origin is at a zoom of 1. */
  readonly origin = computed(() => this.view.value.center.subtract(this.map.center.multiply(this.fit.value)));

  constructor(private readonly map: Bounds) {}

  reset(): void {
    this.#flyTo(this.view.value.center, 1);
  }

  show(box: Bounds): void {
    const zoom = this.#scaleToFit(box) / this.fit.value / 1.6;
    this.#flyTo(box.center.multiply(this.fit.value).add(this.origin.value), Math.min(zoom, 60));
  }

  zoomBy(factor: number): void {
    this.#flyTo(
      this.view.value.center.subtract(this.pan.value).divide(this.zoom.value),
      this.zoom.value * factor,
    );
  }

  stop(): void {
    animate(this.pan, this.pan.value).cancel();
    animate(this.zoom, this.zoom.value).cancel();
  }

  #scaleToFit({ width, height }: Bounds): number {
    return Math.min(this.size.value.width / width, this.size.value.height / height);
  }

  /** Pan and zoom move by the same spring, so one point of the map stays still on the way. */
  #flyTo(point: Vec, wanted: number): void {
    const { center } = this.view.value;
    const zoom = Math.min(Math.max(wanted, 1), MOST_ZOOM);
    const { x, y } = center.subtract((zoom === 1 ? center : point).multiply(zoom));
    animate(this.pan, { x, y }, GLIDE);
    animate(this.zoom, zoom, GLIDE);
  }
}
