import { effect, type ReadonlySignal, type Signal } from 'drawscope';
import { button, element } from '../../gallery/toolbar.js';

/** Icons as path data for a 24 by 24 box. */
type Icons<T extends string> = Record<T, string>;

function icon(d: string) {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const path = svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.style.cssText = 'width:20px;height:20px;display:block;fill:currentColor';
  path.setAttribute('d', d);
  return svg;
}

/** Makes toolbar parts that follow signals until the demo is left. */
export function toolbarKit(stopped: AbortSignal) {
  const bind = (update: () => void) => stopped.addEventListener('abort', effect(update));

  function iconButton(label: string, d: string, onClick: () => void, isEnabled?: ReadonlySignal<boolean>) {
    const made = Object.assign(button('', onClick), { title: label, ariaLabel: label });
    made.style.padding = '5px';
    made.append(icon(d));
    bind(() => {
      made.disabled = isEnabled?.value === false;
      made.style.opacity = made.disabled ? '0.4' : '';
    });
    return made;
  }

  function group(label: string, ...children: HTMLElement[]) {
    const made = element('span', { role: 'group', ariaLabel: label }, ...children);
    made.style.cssText = 'display:inline-flex;flex-wrap:wrap;align-items:center;gap:4px';
    return made;
  }

  function choice<T extends string>(label: string, value: Signal<T>, icons: Icons<T>, colors?: Icons<T>) {
    const options = (Object.keys(icons) as T[]).map((name) => {
      const made = iconButton(name, icons[name], () => (value.value = name));
      bind(() => {
        const isOn = value.value === name;
        made.ariaPressed = `${isOn}`;
        if (!colors) return;
        made.style.color = colors[name];
        made.style.background = 'none';
        made.style.borderColor = 'transparent';
        made.style.boxShadow = isOn ? 'inset 0 0 0 2px currentColor' : '';
      });
      return made;
    });
    return group(label, ...options);
  }

  return { iconButton, group, choice };
}

export function download(name: string, blob: Blob) {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
