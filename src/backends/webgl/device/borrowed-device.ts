import { CLEAR, RenderTexture, Sprite, type Container, type WebGLRenderer } from 'pixi.js';
import { Device } from './device.js';
import { PLAIN_SOURCE } from './uploads.js';

/** Someone else's renderer. Frames go to a texture, which a sprite shows in one of their containers. */
export class BorrowedDevice extends Device {
  readonly #texture = RenderTexture.create({ ...PLAIN_SOURCE, width: 1, height: 1, dynamic: true });
  readonly sprite = new Sprite({ texture: this.#texture, label: 'drawscope', eventMode: 'none' });

  constructor(renderer: WebGLRenderer, container: Container) {
    super(renderer, false);
    container.addChild(this.sprite);
  }

  override get isLost(): boolean {
    // A destroyed renderer has no pipes.
    return !this.renderer.renderPipes || super.isLost;
  }

  override present(width: number, height: number, clearColor: number[]): void {
    this.#texture.resize(width, height);
    this.renderer.render({ container: this.root, target: this.#texture, clear: CLEAR.COLOR, clearColor });
  }

  override release(): void {
    this.renderer.runners.contextChange.remove(this.restoreListener);
    this.sprite.destroy();
    this.#texture.destroy(true);
    this.root.destroy({ children: true });
  }
}
