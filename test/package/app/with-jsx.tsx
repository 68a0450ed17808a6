import { Circle, mount, signal, type Prop, type Stage } from 'drawscope';

function Dot({ color }: { color: Prop<string> }) {
  return <Circle radius={({ size }) => size.minDimension / 3} fill={color} />;
}

export const stage: Stage = await mount(document.querySelector('#app')!, <Dot color={signal('red')} />);
