// The rules. Lengths are the art's pixels and times are seconds. Each body's position is the middle of its feet.
import { signal } from 'drawscope';
import { find, HEIGHT, TILE, tileAt, WIDTH } from './level.js';

const SPEED = 95;
const GRAVITY = 800;
const JUMP = 300;
/** A jump still counts this long after leaving a ledge, or before landing. */
const GRACE = 0.1;
const HALF_WIDTH = 4;
const TALL = 12;

const feetOf = ({ x, y }: { x: number; y: number }) => ({ x: x + TILE / 2, y: y + TILE });
const START = feetOf(find('P')[0]);
export const FLAG = feetOf(find('F')[0]);
export const COINS = find('o').map(({ x, y }) => ({ x: x + TILE / 2, y: y + TILE / 2 }));

const makeSlimes = () =>
  find('s')
    .map(feetOf)
    .map(({ x, y }) => ({ x: signal(x), y, heading: signal(-1) }));

export class Game {
  readonly time = signal(0);
  readonly x = signal(START.x);
  readonly y = signal(START.y);
  readonly facing = signal(1);
  readonly pose = signal<'stand' | 'run' | 'leap'>('stand');
  /** What the camera looks at, which trails the hero. */
  readonly focus = signal(START.x);
  /** From 1 just after a mishap, down to 0. */
  readonly hurt = signal(0);
  readonly hasWon = signal(false);
  readonly coins = signal(COINS);
  readonly slimes = signal(makeSlimes());
  readonly sparks = signal<Spark[]>([]);
  #fall = 0;
  #safe = START;
  #stoodAt = 0;
  #askedAt = -1;
  #wasJumping = false;

  restart(): void {
    this.#safe = START;
    this.#comeBack();
    this.coins.value = COINS;
    this.slimes.value = makeSlimes();
    this.hasWon.value = false;
  }

  advance(dt: number, steering: number, isJumping: boolean): void {
    const now = (this.time.value += dt);
    if (isJumping && !this.#wasJumping) this.#askedAt = now;
    this.#wasJumping = isJumping;
    if (now - this.#askedAt < GRACE && now - this.#stoodAt < GRACE) {
      this.#fall = -JUMP;
      this.#askedAt = this.#stoodAt = -1;
    }
    // Letting go cuts a jump short.
    this.#fall += GRAVITY * dt * (this.#fall < 0 && !isJumping ? 2.5 : 1);
    this.#move(steering * SPEED * dt, this.#fall * dt);
    if (steering) this.facing.value = steering;
    this.pose.value = this.#stoodAt < now ? 'leap' : steering ? 'run' : 'stand';
    this.focus.value += (this.x.value - this.focus.value) * dt * 6;
    this.hurt.value = Math.max(this.hurt.value - dt * 2, 0);
    this.#moveOthers(dt);
    this.#meet();
  }

  #move(dx: number, dy: number): void {
    const { x, y } = this;
    const under = (atX: number, atY: number) => tileAt(atX - HALF_WIDTH, atY) + tileAt(atX + HALF_WIDTH, atY);
    const nextX = Math.min(Math.max(x.value + dx, HALF_WIDTH), WIDTH - HALF_WIDTH - 1);
    if (!(under(nextX, y.value - 0.1) + under(nextX, y.value - TALL)).includes('#')) x.value = nextX;

    const nextY = y.value + dy;
    const floor = Math.floor(nextY / TILE) * TILE;
    // Planks hold only what comes from above.
    if (dy > 0 && y.value <= floor && /[#=]/.test(under(x.value, nextY))) {
      if (this.#fall > 200) this.#burst(x.value, floor, 0xe8dcc8, 6);
      y.value = floor;
      this.#fall = 0;
      this.#stoodAt = this.time.value;
      if (under(x.value, floor) === '##' && !this.#isNearDanger()) this.#safe = { x: x.value, y: floor };
    } else if (dy < 0 && under(x.value, nextY - TALL).includes('#')) this.#fall = 0;
    else y.value = nextY;
  }

  #isNearDanger(): boolean {
    const [x, y] = [this.x.value, this.y.value];
    const isBySpikes = [-TILE, 0, TILE].some((dx) => tileAt(x + dx, y - 1) === '^');
    return isBySpikes || this.slimes.value.some((slime) => Math.abs(slime.x.value - x) < TILE * 4);
  }

  #moveOthers(dt: number): void {
    for (const { x, y, heading } of this.slimes.value) {
      const ahead = x.value + heading.value * 7;
      if (tileAt(ahead, y) !== '#' || /[#^]/.test(tileAt(ahead, y - 1))) heading.value *= -1;
      x.value += heading.value * 22 * dt;
    }
    for (const spark of this.sparks.value) {
      spark.x.value += spark.across * dt;
      spark.y.value += (spark.down += GRAVITY * 0.3 * dt) * dt;
      spark.life.value -= dt * 2;
    }
    if (this.sparks.value[0]?.life.value <= 0)
      this.sparks.value = this.sparks.value.filter(({ life }) => life.value > 0);
  }

  #meet(): void {
    const [x, y] = [this.x.value, this.y.value];
    const coin = this.coins.value.find((each) => Math.abs(each.x - x) < 9 && Math.abs(each.y - y + 6) < 12);
    if (coin) {
      this.coins.value = this.coins.value.filter((each) => each !== coin);
      this.#burst(coin.x, coin.y, 0xffd447, 14);
    }
    const slime = this.slimes.value.find(
      (each) => Math.abs(each.x.value - x) < 9 && Math.abs(each.y - y) < 8,
    );
    if (slime && this.#fall > 0) {
      this.slimes.value = this.slimes.value.filter((each) => each !== slime);
      this.#burst(x, y, 0xa45ee5, 24);
      this.#fall = -JUMP * 0.7;
    } else if (slime || y > HEIGHT + TILE * 2 || (tileAt(x, y - 1) === '^' && tileAt(x, y + 6) === '#')) {
      this.#burst(x, y - 6, 0xe8503f, 24);
      this.hurt.value = 1;
      this.#comeBack();
    }
    if (this.x.value > FLAG.x) this.hasWon.value = true;
  }

  #comeBack(): void {
    this.x.value = this.#safe.x;
    this.y.value = this.#safe.y;
    this.#fall = 0;
  }

  #burst(x: number, y: number, tint: number, count: number): void {
    const sparks = Array.from({ length: count }, () => new Spark(x, y, tint));
    this.sparks.value = [...this.sparks.value, ...sparks];
  }
}

class Spark {
  readonly x = signal(0);
  readonly y = signal(0);
  /** From 1 down to 0. */
  readonly life = signal(1);
  readonly across = (Math.random() - 0.5) * 110;
  down = -Math.random() * 100;

  constructor(
    x: number,
    y: number,
    readonly tint: number,
  ) {
    this.x.value = x;
    this.y.value = y;
  }
}
