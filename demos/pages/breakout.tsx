import {
  Button,
  Circle,
  Column,
  Control,
  DefaultTextStyle,
  transition,
  For,
  Group,
  Inset,
  onFrame,
  Rect,
  RoundRect,
  Show,
  signal,
  Text,
  type ControlHandle,
  type ControlKeyEvent,
  type Scope,
} from 'drawscope';
import type { About } from '../gallery/demo.js';
import { FONT, theme } from '../gallery/theme.js';
import { BRICK, COURT, Game, PADDLE, RADIUS } from './breakout/game.js';

export const about: About = {
  title: 'Breakout',
  summary: 'Steer with the mouse, a finger or the arrow keys. Click or press Space to serve, and P to pause.',
  group: 'Controls',
  order: 20,
};

const ROW_COLORS = [theme.pink, theme.coral, theme.amber, theme.green, theme.teal, theme.violet];
const DIRECTIONS: Record<string, number> = { ArrowLeft: -1, KeyA: -1, ArrowRight: 1, KeyD: 1 };
const BANNERS = {
  ready: ['Breakout', 'Play'],
  paused: ['Paused', 'Resume'],
  over: ['Game over', 'Play again'],
  playing: ['', ''],
};

const fit = ({ size }: Scope) => Math.min(size.width / (COURT.width + 24), size.height / (COURT.height + 24));

function Clockwork({ game }: { game: Game }) {
  onFrame((dt) => game.advance(dt));
  return null;
}

function Scoreboard({ game }: { game: Game }) {
  const y = COURT.top / 2;
  return [
    <Text text={game.score} x={18} y={y} anchor="left" fontSize={22} fontWeight="bold" />,
    <Text
      text={() => `Level ${game.level.value}`}
      x={COURT.width / 2}
      y={y}
      anchor="center"
      fill={theme.muted}
    />,
    <Control role="img" label={() => `${game.lives.value} lives`} interactive={false}>
      {[0, 1, 2].map((i) => (
        <Circle
          cx={COURT.width - 24 - i * 18}
          cy={y}
          radius={6}
          fill={() => (i < game.lives.value ? theme.coral : theme.line).value}
        />
      ))}
    </Control>,
    <Rect y={COURT.top - 1} height={1} fill={theme.line} />,
  ];
}

export default function Breakout() {
  const game = new Game();
  const court = signal<ControlHandle | null>(null);
  const held = signal<string[]>([]);

  function hold(codes: string[]) {
    held.value = codes;
    game.steering = DIRECTIONS[codes.at(-1)!] ?? 0;
  }
  function play() {
    court.value!.focus();
    game.play();
  }
  function onKeyDown({ code, repeat, pass, target, control }: ControlKeyEvent) {
    if (code in DIRECTIONS) hold([...held.value.filter((each) => each !== code), code]);
    else if (code === 'KeyP' && game.phase.value === 'paused') play();
    else if (code === 'KeyP' || code === 'Escape') game.pause();
    else if (code !== 'Space' || target !== control) pass();
    else if (!repeat) play();
  }
  function onBlur() {
    hold([]);
    game.pause();
  }

  return (
    <DefaultTextStyle fontFamily={FONT} fontSize={16} fill={theme.text}>
      <Group
        x={(area) => area.center.x - (COURT.width / 2) * fit(area)}
        y={(area) => area.center.y - (COURT.height / 2) * fit(area)}
        scale={fit}
      >
        <Control
          ref={court}
          width={COURT.width}
          height={COURT.height}
          role="application"
          label="Breakout"
          background={theme.page}
          cornerRadius={18}
          clip
          touchAction="none"
          hitSlop={{ mouse: 600 }}
          onPointerMove={({ x }) => game.movePaddle(x)}
          onClick={play}
          onKeyDown={onKeyDown}
          onKeyUp={({ code }) => hold(held.value.filter((each) => each !== code))}
          onBlur={onBlur}
        >
          <Scoreboard game={game} />
          <For each={game.bricks} transition={transition({ exit: { alpha: 0 } })}>
            {({ value: { x, y, row } }) => (
              <RoundRect
                x={x}
                y={y}
                width={BRICK.width}
                height={BRICK.height}
                cornerRadius={5}
                fill={ROW_COLORS[row]}
              />
            )}
          </For>
          <RoundRect
            x={() => game.paddle.value - PADDLE.width / 2}
            {...PADDLE}
            cornerRadius={6}
            fill={theme.accent}
          />
          <Circle
            cx={() => game.ball.value.x}
            cy={() => game.ball.value.y}
            radius={RADIUS}
            fill={theme.text}
          />
          {/* Frames are requested only while something moves. */}
          <Show when={() => game.phase.value === 'playing' || held.value.length}>
            <Clockwork game={game} />
          </Show>
          <Show when={() => game.phase.value !== 'playing'}>
            <Inset top={290}>
              <Column width="fill" gap={16} alignment="center">
                <Text
                  text={() =>
                    game.phase.value === 'ready' && game.score.value ? 'Ready?' : BANNERS[game.phase.value][0]
                  }
                  fontSize={34}
                  fontWeight="bold"
                />
                <Button
                  label={() => BANNERS[game.phase.value][1]}
                  minWidth={132}
                  height={44}
                  cornerRadius={22}
                  background={theme.accent}
                  foreground={theme.onAccent}
                  onClick={play}
                />
              </Column>
            </Inset>
          </Show>
        </Control>
      </Group>
    </DefaultTextStyle>
  );
}
