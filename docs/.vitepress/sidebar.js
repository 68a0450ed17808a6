// The site's navigation. A page of docs/ that no section names is listed last, so none is unreachable.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DOCS = join(import.meta.dirname, '..');
const SECTIONS = {
  Start: 'start integration reactivity stage',
  Drawing: 'shapes transforms brushes color paths images layers draw geometry',
  Interface: 'text layout controls accessibility animation',
  Widgets: 'widgets text-field popups lazy-list viewport transformer html',
  'Data and files': 'charts svg back-ends node',
  Ink: 'ink ink-format',
  'Coming from': 'from-compose from-konva from-pixi',
  'In depth': 'pixi debugging performance limits architecture',
};

const pages = readdirSync(DOCS).flatMap((file) => /^(?!index\.|gallery\.).*(?=\.md$)/.exec(file) ?? []);
const sections = Object.entries(SECTIONS).map(([text, names]) => ({ text, names: names.split(' ') }));
sections.at(-1).names.push(...pages.filter((page) => !sections.some(({ names }) => names.includes(page))));

function linkTo(page) {
  const title = /^# (.*)/m.exec(readFileSync(join(DOCS, `${page}.md`), 'utf8'))?.[1] ?? page;
  return { text: title.replace(/^(Coming from|From) |`/g, ''), link: `/${page}` };
}

export const guideSidebar = sections.map(({ text, names }) => ({
  text,
  items: names.filter((name) => pages.includes(name)).map(linkTo),
}));
