// The graph's data: nodes whose values are signals, so results flow along the wires by themselves.
import { computed, signal, type Point, type ReadonlySignal, type Signal } from 'drawscope';

export type Kind = 'Number' | 'Add' | 'Multiply' | 'Flower';

export const WIDTH = 164;
export const HEADER = 34;
export const ROW = 28;

const INPUTS: Record<Kind, string[]> = {
  Number: [],
  Add: ['A', 'B'],
  Multiply: ['A', 'B'],
  Flower: ['Petals', 'Rings', 'Hue'],
};
const BODY: Record<Kind, number> = { Number: 42, Add: 8, Multiply: 8, Flower: WIDTH };

export class Input {
  readonly source = signal<GraphNode | null>(null);

  constructor(
    readonly node: GraphNode,
    readonly name: string,
    /** From the top of its node. */
    readonly y: number,
  ) {}

  get value(): number {
    return this.source.value?.result.value ?? 0;
  }

  get point(): Point {
    const { x, y } = this.node.position.value;
    return { x, y: y + this.y };
  }
}

export class GraphNode {
  readonly position: Signal<Point>;
  readonly setting: Signal<number>;
  readonly inputs: Input[];
  readonly height: number;
  readonly result: ReadonlySignal<number> = computed(() => {
    const [a, b] = this.inputs.map((input) => input.value);
    return this.kind === 'Add' ? a + b : this.kind === 'Multiply' ? a * b : this.setting.value;
  });

  constructor(
    readonly kind: Kind,
    position: Point,
    setting = 1,
  ) {
    this.position = signal(position);
    this.setting = signal(setting);
    this.inputs = INPUTS[kind].map((name, i) => new Input(this, name, HEADER + 4 + (i + 0.5) * ROW));
    this.height = HEADER + this.inputs.length * ROW + BODY[kind];
  }

  get outlet(): Point {
    const { x, y } = this.position.value;
    return { x: x + WIDTH, y: y + HEADER / 2 };
  }

  moveBy(dx: number, dy: number): void {
    const { x, y } = this.position.value;
    this.position.value = { x: x + dx, y: y + dy };
  }

  dependsOn(other: GraphNode): boolean {
    return this === other || this.inputs.some(({ source }) => source.value?.dependsOn(other));
  }
}

export class Graph {
  readonly nodes = signal<GraphNode[]>([]);
  readonly inputs = computed(() => this.nodes.value.flatMap((node) => node.inputs));
  /** The node that a new wire starts at, and where its loose end is. */
  readonly pending = signal<{ from: GraphNode; to: Point } | null>(null);

  add(kind: Kind, position: Point, setting?: number, sources: GraphNode[] = []): GraphNode {
    const node = new GraphNode(kind, position, setting);
    sources.forEach((source, i) => (node.inputs[i].source.value = source));
    this.nodes.value = [...this.nodes.value, node];
    return node;
  }

  remove(node: GraphNode): void {
    for (const { source } of this.inputs.value) if (source.value === node) source.value = null;
    this.nodes.value = this.nodes.value.filter((each) => each !== node);
    this.pending.value = null;
  }

  /** Whether the pending wire may end here: it must not close a loop. */
  accepts(input: Input): boolean {
    return this.pending.value?.from.dependsOn(input.node) === false;
  }

  /** The input that the pending wire would snap to. */
  readonly nearest = computed(() => {
    const to = this.pending.value?.to;
    const gap = ({ point }: Input) => (to ? Math.hypot(point.x - to.x, point.y - to.y) : Infinity);
    return this.inputs.value
      .filter((input) => gap(input) < ROW && this.accepts(input))
      .sort((a, b) => gap(a) - gap(b))[0];
  });

  /** Ends the pending wire at an input, or drops it. */
  connect(input: Input | undefined): void {
    if (input && this.accepts(input)) input.source.value = this.pending.value!.from;
    this.pending.value = null;
  }
}
