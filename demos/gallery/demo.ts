// What a demo is: a file in pages/ that exports `about`, and either a component as its default or `start`.
import type { Child, Component, Stage, StageOptions } from 'drawscope';

/** The menu's sections, in order. */
export const GROUPS = ['Showcase', 'Drawing', 'Text and layout', 'Controls', 'Animation', 'Ink'] as const;

/** A demo's entry in the menu. It is read without loading the demo, so it must be a plain literal. */
export interface About {
  title: string;
  /** One line on what it shows, and what to try. */
  summary: string;
  group: (typeof GROUPS)[number];
  /** Its place in the group, lowest first. */
  order: number;
  /** Where its data comes from. */
  credit?: string;
  /** Whether it shows PixiJS objects, which a 2D canvas cannot draw. */
  needsWebGl?: boolean;
}

/** What `start` is given. The elements are new for each visit, so their listeners need no removing. */
export interface DemoContext {
  /** Fills the frame, and is positioned. */
  host: HTMLElement;
  /** A row above the host for readouts and inputs; see toolbar.ts. Hidden while empty. */
  toolbar: HTMLElement;
  /** Mounts a scene in the host, or in another element, and disposes it when the demo is left. */
  mount(scene: Child, options?: StageOptions, host?: HTMLElement): Promise<Stage>;
  /** Aborted when the demo is left. */
  stopped: AbortSignal;
}

type Stop = (() => void) | void;

/** The exports of a file in pages/. */
export interface Demo {
  about: About;
  default?: Component;
  /** May return a function to call when the demo is left. */
  start?(context: DemoContext): Stop | Promise<Stop>;
}

declare global {
  interface Window {
    /** The running demo, for the console and for tests. Undefined until it has started. */
    demo?: { name: string; stage: Stage | undefined; stages: Stage[] };
  }
}
