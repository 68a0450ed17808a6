// The rules, on a court of a fixed size. Whatever is drawn is a signal.
import { batch, signal, type Point } from 'drawscope';

export const COURT = { width: 400, height: 560, top: 52 };
export const PADDLE = { width: 76, height: 12, y: 500 };
export const BRICK = { width: 44, height: 18, gap: 4 };
export const RADIUS = 7;

const COLUMNS = 8;
const ROWS = 6;
/** Pixels a millisecond. */
const KEY_SPEED = 0.55;
/** Short enough that the ball cannot skip a brick, in milliseconds. */
const SUBSTEP = 4;
const WIDEST_BOUNCE = Math.PI / 3;

export interface Brick extends Point {
  row: number;
}

const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

function wall(): Brick[] {
  const { width, height, gap } = BRICK;
  const left = (COURT.width - COLUMNS * (width + gap) + gap) / 2;
  return Array.from({ length: ROWS * COLUMNS }, (_, i) => {
    const row = Math.floor(i / COLUMNS);
    return { x: left + (i % COLUMNS) * (width + gap), y: COURT.top + 44 + row * (height + gap), row };
  });
}

export class Game {
  readonly phase = signal<'ready' | 'playing' | 'paused' | 'over'>('ready');
  readonly bricks = signal(wall());
  readonly paddle = signal(COURT.width / 2);
  readonly ball = signal<Point>(this.#onPaddle);
  readonly score = signal(0);
  readonly lives = signal(3);
  readonly level = signal(1);
  /** -1, 0 or 1, from the keys that are held. */
  steering = 0;
  /** A unit vector. */
  #heading = { x: 0, y: -1 };

  movePaddle(x: number): void {
    if (this.phase.value === 'paused') return;
    this.paddle.value = clamp(x, PADDLE.width / 2, COURT.width - PADDLE.width / 2);
    if (this.phase.value === 'ready') this.ball.value = this.#onPaddle;
  }

  /** Serves, resumes or starts again. */
  play(): void {
    if (this.phase.value === 'over') {
      [this.score.value, this.lives.value, this.level.value] = [0, 3, 1];
      this.bricks.value = wall();
      this.#getReady();
    }
    if (this.phase.value === 'ready') this.#aim(Math.random() - 0.5);
    this.phase.value = 'playing';
  }

  pause(): void {
    if (this.phase.value === 'playing') this.phase.value = 'paused';
  }

  advance(dt: number): void {
    batch(() => {
      if (this.steering) this.movePaddle(this.paddle.value + this.steering * KEY_SPEED * dt);
      for (let left = dt; left > 0 && this.phase.value === 'playing'; left -= SUBSTEP)
        this.#step(Math.min(left, SUBSTEP));
    });
  }

  get #onPaddle(): Point {
    return { x: this.paddle.value, y: PADDLE.y - RADIUS - 1 };
  }

  #getReady(): void {
    this.phase.value = 'ready';
    this.ball.value = this.#onPaddle;
  }

  /** From -1, far left, to 1, far right. */
  #aim(side: number): void {
    this.#heading = { x: Math.sin(side * WIDEST_BOUNCE), y: -Math.cos(side * WIDEST_BOUNCE) };
  }

  #step(dt: number): void {
    const heading = this.#heading;
    const speed = 0.26 + this.level.value * 0.05 + (1 - this.bricks.value.length / (ROWS * COLUMNS)) * 0.12;
    const x = this.ball.value.x + heading.x * speed * dt;
    const y = this.ball.value.y + heading.y * speed * dt;
    this.ball.value = { x, y };

    if (x < RADIUS || x > COURT.width - RADIUS) heading.x = Math.abs(heading.x) * (x < RADIUS ? 1 : -1);
    if (y < COURT.top + RADIUS) heading.y = Math.abs(heading.y);
    const side = (x - this.paddle.value) / (PADDLE.width / 2 + RADIUS);
    if (heading.y > 0 && Math.abs(side) <= 1 && y > PADDLE.y - RADIUS && y < PADDLE.y + PADDLE.height)
      this.#aim(side);
    this.#hitBricks(x, y);

    if (!this.bricks.value.length) {
      this.level.value++;
      this.bricks.value = wall();
      this.#getReady();
    } else if (y > COURT.height + RADIUS) {
      if (--this.lives.value) this.#getReady();
      else this.phase.value = 'over';
    }
  }

  #hitBricks(x: number, y: number): void {
    for (const brick of this.bricks.value) {
      const dx = x - clamp(x, brick.x, brick.x + BRICK.width);
      const dy = y - clamp(y, brick.y, brick.y + BRICK.height);
      if (Math.hypot(dx, dy) > RADIUS) continue;
      if (Math.abs(dx) > Math.abs(dy)) this.#heading.x = Math.abs(this.#heading.x) * Math.sign(dx);
      else this.#heading.y = Math.abs(this.#heading.y) * (Math.sign(dy) || 1);
      this.bricks.value = this.bricks.value.filter((each) => each !== brick);
      this.score.value += (ROWS - brick.row) * 10;
      return;
    }
  }
}
