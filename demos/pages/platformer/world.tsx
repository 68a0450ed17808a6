import { computed, For, PixelSnap, type ReadonlySignal } from 'drawscope';
import { pixiNode } from 'drawscope/pixi';
import * as PIXI from 'pixi.js';
import type { Art } from './art.js';
import { FLAG, type Game } from './game.js';
import { find, HEIGHT, TILE, tileAt } from './level.js';

const Sprite = pixiNode(PIXI.Sprite);
const AnimatedSprite = pixiNode(PIXI.AnimatedSprite);
const TilingSprite = pixiNode(PIXI.TilingSprite);

const FEET = { x: 0.5, y: 1 };

interface WorldProps {
  art: Art;
  game: Game;
  /** The left edge of the view, and its width. */
  camera: ReadonlySignal<number>;
  width: number;
}

export function World({ art, game, camera, width }: WorldProps) {
  // Frames follow the game's own time, so that they stop when it is paused.
  const beat = computed(() => Math.floor(game.time.value * 9));
  const fourth = computed(() => beat.value % 4);
  const tileOf = (x: number, y: number, mark: string) =>
    ({ '=': art.plank, '^': art.spikes })[mark] ?? (tileAt(x, y - TILE) === '#' ? art.earth : art.grass);
  const backdrop = (texture: PIXI.Texture, y: number, pace: number) => (
    <PixelSnap x={() => -((camera.value * pace) % texture.width)} y={y}>
      <TilingSprite texture={texture} width={width + texture.width} height={texture.height} />
    </PixelSnap>
  );

  return [
    backdrop(art.cloud, 14, 0.1),
    backdrop(art.peaks, HEIGHT - 110, 0.25),
    backdrop(art.hills, HEIGHT - 72, 0.5),
    <PixelSnap x={() => -camera.value}>
      {find('#=^').map(({ x, y, mark }) => (
        <Sprite texture={tileOf(x, y, mark)} x={x} y={y} />
      ))}
      <AnimatedSprite args={[art.flag]} currentFrame={fourth} position={FLAG} anchor={{ x: 0, y: 1 }} />
      <For each={game.coins}>
        {(coin) => <AnimatedSprite args={[art.coin]} currentFrame={fourth} position={coin} anchor={0.5} />}
      </For>
      <For each={game.slimes}>
        {({ value: { x, y, heading } }) => (
          <AnimatedSprite
            args={[art.slime]}
            currentFrame={() => fourth.value >> 1}
            x={x}
            y={y}
            scale={() => ({ x: -heading.value, y: 1 })}
            anchor={FEET}
            roundPixels
          />
        )}
      </For>
      <PixelSnap x={game.x} y={game.y}>
        <Sprite
          texture={() => art[game.pose.value][beat.value % art[game.pose.value].length]}
          scale={() => ({ x: game.facing.value, y: 1 })}
          anchor={FEET}
        />
      </PixelSnap>
      <For each={game.sparks}>
        {({ value: { x, y, life, tint } }) => (
          <Sprite texture={art.spark} x={x} y={y} alpha={life} tint={tint} />
        )}
      </For>
    </PixelSnap>,
  ];
}
