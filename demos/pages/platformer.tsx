import {
  Brush,
  Button,
  ClipRect,
  Column,
  computed,
  Control,
  DefaultTextStyle,
  Dialog,
  Group,
  onCleanup,
  onFrame,
  PixelSnap,
  Rect,
  Row,
  Show,
  signal,
  Text,
  useKeyHeld,
  type ControlKeyEvent,
  type Scope,
} from 'drawscope';
import { PixiFilters } from 'drawscope/pixi';
import { ColorMatrixFilter } from 'pixi.js';
import type { About } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { drawArt } from './platformer/art.js';
import { COINS, Game } from './platformer/game.js';
import { HEIGHT, WIDTH } from './platformer/level.js';
import { TouchPads, type Pads } from './platformer/pads.js';
import { World } from './platformer/world.js';

export const about: About = {
  title: 'Platformer',
  summary:
    'PixiJS sprites and a filter as nodes. Run with the arrow keys, jump with Space, and pause with P.',
  group: 'Showcase',
  order: 60,
  needsWebGl: true,
};

const VIEW_WIDTH = 304;
const IS_TOUCH = matchMedia('(pointer: coarse)').matches;
const SKY = Brush.verticalGradient(['#5fb0f0', '#d6f0ff']);

/** The largest scale that fits and gives each of the art's pixels whole device pixels. */
function fit({ size, density }: Scope): number {
  const most = Math.min(size.width / VIEW_WIDTH, size.height / HEIGHT);
  return Math.max(Math.floor(most * density), 1) / density;
}

/** Runs the game, by keys or fingers, for as long as it is mounted. */
function Clockwork({ game }: { game: Game }) {
  const keys = {
    left: useKeyHeld('ArrowLeft', 'KeyA'),
    right: useKeyHeld('ArrowRight', 'KeyD'),
    jump: useKeyHeld('Space', 'ArrowUp', 'KeyW'),
  };
  const pads = { left: signal(false), right: signal(false), jump: signal(false) };
  const isHeld = (name: keyof Pads) => keys[name].value || pads[name].value;
  onFrame((dt) => game.advance(dt / 1000, +isHeld('right') - +isHeld('left'), isHeld('jump')), {
    step: 1000 / 120,
  });
  return IS_TOUCH && <TouchPads held={pads} />;
}

export default function Platformer() {
  const art = drawArt();
  const game = new Game();
  const isPaused = signal(false);
  const isStopped = computed(() => isPaused.value || game.hasWon.value);
  const camera = computed(() => Math.min(Math.max(game.focus.value - VIEW_WIDTH / 2, 0), WIDTH - VIEW_WIDTH));
  const score = computed(() => `${COINS.length - game.coins.value.length} of ${COINS.length} coins`);
  const fade = new ColorMatrixFilter();
  onCleanup(() => (fade.destroy(), art.source.destroy()));

  // The colour drains in a pause or after a mishap. Without a filter, the world is drawn straight to the canvas.
  function filters() {
    const amount = isPaused.value ? 0.8 : game.hurt.value;
    fade.saturate(-amount, false);
    return amount ? fade : null;
  }
  function restart() {
    game.restart();
    isPaused.value = false;
  }
  const resume = () => (game.hasWon.value ? restart() : (isPaused.value = false));
  const onKeyDown = ({ code, repeat, pass }: ControlKeyEvent) =>
    (code === 'KeyP' || code === 'Escape') && !repeat ? (isPaused.value = !isPaused.value) : pass();

  return (
    <DefaultTextStyle fontFamily={FONT} fontSize={16} fill={theme.text}>
      <Control
        role="application"
        label="Platformer"
        autoFocus
        onKeyDown={onKeyDown}
        focusable
        focusRing={IS_TOUCH ? false : undefined}
      >
        <PixelSnap
          x={(area) => area.center.x - (VIEW_WIDTH / 2) * fit(area)}
          y={(area) => area.center.y - (HEIGHT / 2) * fit(area)}
        >
          <Group scale={fit}>
            <ClipRect width={VIEW_WIDTH} height={HEIGHT}>
              <PixiFilters filters={filters}>
                <Rect width={VIEW_WIDTH} height={HEIGHT} fill={SKY} />
                <World art={art} game={game} camera={camera} width={VIEW_WIDTH} />
              </PixiFilters>
            </ClipRect>
            <Text text={score} x={6} y={4} fontSize={8} fontWeight="bold" fill="#23203a" />
          </Group>
        </PixelSnap>
        <Show when={() => !isStopped.value}>
          <Clockwork game={game} />
        </Show>
      </Control>
      <Dialog
        open={isStopped}
        label={() => (game.hasWon.value ? 'You made it' : 'Paused')}
        background={theme.surface}
        onDismiss={resume}
        onKeyDown={({ code, repeat, pass }) => (code === 'KeyP' && !repeat ? resume() : pass())}
      >
        <Column gap={14} alignment="center">
          <Text
            text={() => (game.hasWon.value ? 'You made it!' : 'Paused')}
            fontSize={26}
            fontWeight="bold"
          />
          <Text text={score} fill={theme.muted} />
          <Row gap={8}>
            <Show when={isPaused}>
              <Button label="Resume" background={theme.accent} foreground={theme.onAccent} onClick={resume} />
            </Show>
            <Button label="Start again" background={theme.raised} foreground={theme.text} onClick={restart} />
          </Row>
        </Column>
      </Dialog>
    </DefaultTextStyle>
  );
}
