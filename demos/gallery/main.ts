// The gallery: a menu, and the demo that the address names after its `#`. With `?embed`, the demo alone.
import { effect, signal } from 'drawscope';
import { GROUPS } from './demo.js';
import { pages } from './pages.js';
import { runDemo } from './run-demo.js';
import { theme } from './theme.js';
import { element } from './toolbar.js';

const byId = (id: string) => document.getElementById(id)!;
const pageInAddress = () => pages.find(({ name }) => `#${name}` === location.hash) ?? pages[0];

const page = signal(pageInAddress());
addEventListener('hashchange', () => (page.value = pageInAddress()));
document.body.classList.toggle('embedded', new URLSearchParams(location.search).has('embed'));

effect(() => {
  for (const [name, color] of Object.entries(theme)) {
    document.documentElement.style.setProperty(`--${name}`, color.value);
  }
});

function disclosure(toggle: HTMLElement) {
  const isOpen = signal(false);
  toggle.onclick = () => (isOpen.value = !isOpen.value);
  isOpen.subscribe((value) => (toggle.ariaExpanded = `${value}`));
  return isOpen;
}

const isMenuOpen = disclosure(byId('menu-toggle'));
const isSourceOpen = disclosure(byId('source-toggle'));

for (const group of GROUPS) {
  const items = pages
    .filter((entry) => entry.group === group)
    .map((entry) => {
      const link = element('a', { href: `#${entry.name}` }, entry.title);
      link.onclick = () => void (isMenuOpen.value = false);
      page.subscribe((current) => (link.ariaCurrent = current === entry ? 'page' : null));
      return element('li', {}, link);
    });
  if (items.length)
    byId('menu').append(element('p', {}, group), element('ul', { ariaLabel: group }, ...items));
}

let visit: AbortController | undefined;
page.subscribe((current) => {
  document.title = `${current.title} · drawscope`;
  byId('title').textContent = current.title;
  byId('summary').textContent = current.summary;
  byId('credit').textContent = current.credit ?? '';
  visit?.abort();
  visit = new AbortController();
  void runDemo(current, byId('demo'), visit.signal);
});

effect(() => {
  const { name } = page.value;
  byId('source').hidden = !isSourceOpen.value;
  if (!isSourceOpen.value) return;
  void import('./source.js').then(async ({ sourceOf }) => {
    const files = await sourceOf(name);
    if (page.value.name === name) byId('source').replaceChildren(...files);
  });
});
