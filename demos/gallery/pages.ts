// Finds the demos. Only their `about` is loaded up front.
import { GROUPS, type About, type Demo } from './demo.js';

export interface Page extends About {
  name: string;
  load(): Promise<Demo>;
}

const abouts = import.meta.glob<About>('../pages/*.tsx', { query: '?about', import: 'default', eager: true });
const loaders = import.meta.glob<Demo>('../pages/*.tsx');

export const pages: Page[] = Object.entries(abouts)
  .map(([path, about]) => ({
    ...about,
    name: path.slice('../pages/'.length, -'.tsx'.length),
    load: loaders[path],
  }))
  .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || a.order - b.order);
