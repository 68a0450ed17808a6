// The gallery: a menu, and the demo that the address names after its `#`. With `?embed`, the demo alone,
// and with `?renderer=canvas`, drawn without WebGL.
import { effect, signal, untracked } from 'drawscope';
import { GROUPS } from './demo.js';
import { pages } from './pages.js';
import { runDemo } from './run-demo.js';
import { theme } from './theme.js';
import { element } from './toolbar.js';

const byId = (id: string) => document.getElementById(id)!;
const pageInAddress = () => pages.find(({ name }) => `#${name}` === location.hash) ?? pages[0];

const page = signal(pageInAddress());
addEventListener('hashchange', () => (page.value = pageInAddress()));
const address = new URL(location.href);
document.body.classList.toggle('embedded', address.searchParams.has('embed'));

const readRenderer = (text: string | null) => (text === 'canvas' ? 'canvas' : 'auto');
const renderer = signal<'auto' | 'canvas'>(readRenderer(address.searchParams.get('renderer')));
const rendererChoice = byId('renderer') as HTMLSelectElement;
rendererChoice.value = renderer.value;
rendererChoice.onchange = () => {
  renderer.value = readRenderer(rendererChoice.value);
  if (renderer.value === 'auto') address.searchParams.delete('renderer');
  else address.searchParams.set('renderer', renderer.value);
  history.replaceState(null, '', Object.assign(address, { hash: location.hash }));
};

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

page.subscribe((current) => {
  document.title = `${current.title} · drawscope`;
  byId('title').textContent = current.title;
  byId('summary').textContent = current.summary;
  byId('credit').textContent = current.credit ?? '';
});

effect(() => {
  const visit = new AbortController();
  const [current, options] = [page.value, { renderer: renderer.value }];
  untracked(() => void runDemo(current, byId('demo'), options, visit.signal));
  return () => visit.abort();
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
