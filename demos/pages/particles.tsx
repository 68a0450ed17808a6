import { Circle, Group, signal } from 'drawscope';
import type { About, DemoContext } from '../gallery/demo.js';
import { palette } from '../gallery/theme.js';
import { checkbox, readout } from '../gallery/toolbar.js';

export const about: About = {
  title: '10,000 particles',
  summary: 'Every dot is a node with signals of its own, and all of them move in every frame.',
  group: 'Showcase',
  order: 30,
};

const COUNT = 10_000;
const READOUT_INTERVAL = 500;

// Stars on ellipses, each turned a little further than the one inside it, crowd into spiral arms.
function makeStar(index: number) {
  const orbit = 0.03 + 0.97 * (index / COUNT) ** 0.75;
  const tilt = orbit * 6.5 + Math.random() * 0.3;
  return {
    x: signal(0),
    y: signal(0),
    radius: 0.7 + Math.random() ** 4 * 1.8,
    color: palette[Math.floor((1 - orbit) * 4.2 + Math.random() * 1.4 + 6) % palette.length],
    angle: Math.random() * 2 * Math.PI,
    speed: 0.00016 / (orbit + 0.12),
    orbit,
    cos: Math.cos(tilt),
    sin: Math.sin(tilt),
  };
}

export async function start({ mount, toolbar, stopped }: DemoContext) {
  const stars = Array.from({ length: COUNT }, (_, index) => makeStar(index));
  const isPlaying = signal(!matchMedia('(prefers-reduced-motion: reduce)').matches);
  const timing = signal<{ frame: number; script: number } | null>(null);
  const drawCalls = signal(0);
  toolbar.append(
    checkbox('Play', isPlaying),
    readout('Frame', () => (timing.value ? `${timing.value.frame.toFixed(1)} ms` : '–')),
    readout('Script', () => (timing.value ? `${timing.value.script.toFixed(1)} ms` : '–')),
    readout('Draw calls', () => `${drawCalls.value}`),
  );

  const stage = await mount(
    <Group x={({ center }) => center.x} y={({ center }) => center.y} alpha={0.85}>
      {stars.map(({ x, y, radius, color }) => (
        <Circle cx={x} cy={y} radius={radius} fill={color} />
      ))}
    </Group>,
  );

  function advance(dt: number) {
    for (const star of stars) {
      star.angle += star.speed * dt;
      const along = Math.cos(star.angle) * star.orbit * 0.56;
      const across = Math.sin(star.angle) * star.orbit * 0.37;
      star.x.value = (along * star.cos - across * star.sin) * stage.width;
      star.y.value = (along * star.sin + across * star.cos) * stage.height;
    }
    // The stage would draw by itself; drawing now lets the readout include it.
    stage.flush();
    drawCalls.value = stage.stats.drawCalls;
  }

  let last = performance.now();
  let sum = { frames: 0, elapsed: 0, script: 0 };
  let request = 0;
  function onFrame() {
    const now = performance.now();
    advance(Math.min(now - last, 100));
    sum.frames++;
    sum.elapsed += now - last;
    sum.script += performance.now() - now;
    last = now;
    if (sum.elapsed > READOUT_INTERVAL) {
      timing.value = { frame: sum.elapsed / sum.frames, script: sum.script / sum.frames };
      sum = { frames: 0, elapsed: 0, script: 0 };
    }
    request = requestAnimationFrame(onFrame);
  }

  advance(0);
  stopped.addEventListener('abort', () => cancelAnimationFrame(request));
  return isPlaying.subscribe((value) => {
    cancelAnimationFrame(request);
    last = performance.now();
    if (value) request = requestAnimationFrame(onFrame);
  });
}
