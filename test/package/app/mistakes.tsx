// Mistakes that users make, each of which must fail to compile. Most follow the right way to say the same.
import * as ds from 'drawscope';
import { Ink } from 'drawscope/ink';
import { renderToPng } from 'drawscope/node';
import { pixiNode } from 'drawscope/pixi';
import { loadSvg, Svg } from 'drawscope/svg';
import { Sprite } from 'pixi.js';

const [count, word] = [ds.signal(0), ds.signal('a')];
const PixiSprite = pixiNode(Sprite);

<ds.Circle cx={count} radius={() => count.value} fill={word} />;
// @ts-expect-error -- a number as a string, as in SVG
<ds.Circle radius="10" />;
// @ts-expect-error -- SVG's name for the prop
<ds.Circle r={10} />;
// @ts-expect-error -- a signal of the wrong type
<ds.Circle radius={word} />;
// @ts-expect-error -- a function that returns the signal, not its value
<ds.Circle radius={() => count} />;
// @ts-expect-error -- a misspelt prop, without JSX
ds.Rect({ widht: 10 });

<ds.Shape path="M0 0h9v9z" fillRule="evenOdd" />;
// @ts-expect-error -- the 2D canvas's spelling of a choice
<ds.Shape path="M0 0h9v9z" fillRule="evenodd" />;
// @ts-expect-error -- a required prop left out
<ds.Shape fill="red" />;

<ds.Control onClick={(event) => event.x}>{ds.Rect()}</ds.Control>;
// @ts-expect-error -- a handler on a shape, not on a control around it
<ds.Rect onClick={() => {}} />;
// @ts-expect-error -- children in a shape
<ds.Rect>{ds.Circle()}</ds.Rect>;
// @ts-expect-error -- an HTML tag
<div />;
// @ts-expect-error -- a React element
export const foreign: ds.Child = { type: 'div', props: {}, key: null };

const Later = async () => <ds.Rect />;
// @ts-expect-error -- an async component
<Later />;

<ds.For each={[{ size: 1 }]}>{(item) => <ds.Rect width={() => item.value.size} />}</ds.For>;
// @ts-expect-error -- an item is a signal
<ds.For each={[{ size: 1 }]}>{(item) => <ds.Rect width={item.size} />}</ds.For>;

<ds.Select options={[{ value: 1, label: 'One' }]} onChange={(value) => value.toFixed()} />;
// @ts-expect-error -- a handler for another type than the options have
<ds.Select options={[{ value: 1, label: 'One' }]} onChange={(value: string) => value} />;

ds.animate(count, 1, ds.tween({ duration: 100 }));
// @ts-expect-error -- the value, not its signal
ds.animate(count.value, 1);
// @ts-expect-error -- a target of another type
ds.animate(count, 'red');
// @ts-expect-error -- options where a spec goes
ds.animate(count, 1, { duration: 100 });

(await ds.mount(document.body, null, { renderer: 'canvas' })).flush();
// @ts-expect-error -- `mount` is not awaited
ds.mount(document.body, null).flush();
// @ts-expect-error -- a selector, not an element
await ds.mount('#app', null);

<Svg src={await loadSvg('plan.svg')} />;
// @ts-expect-error -- `loadSvg` is not awaited
<Svg src={loadSvg('plan.svg')} />;

<PixiSprite anchor={0.5} alpha={count} />;
// @ts-expect-error -- a prop that the PixiJS class lacks
<PixiSprite opacity={0.5} />;

// @ts-expect-error -- points, not a stroke
<Ink stroke={[{ x: 0, y: 0, time: 0 }]} />;
// @ts-expect-error -- a server has no element to take the size from
await renderToPng(null, { background: 'white' });
