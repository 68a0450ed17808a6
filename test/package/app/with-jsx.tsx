import { Circle, mount, signal, type Child, type Prop, type Stage } from 'drawscope';

function Dot({ color }: { color: Prop<string> }) {
  return <Circle radius={({ size }) => size.minDimension / 3} fill={color} />;
}

// @ts-expect-error -- the types are real, not `any`
export const wrong = <Circle radius="large" />;

// @ts-expect-error -- a React element is not a scene
export const foreign: Child = { type: 'div', props: {}, key: null };

export const stage: Stage = await mount(document.querySelector('#app')!, <Dot color={signal('red')} />);
