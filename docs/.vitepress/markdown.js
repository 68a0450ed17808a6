// What the site does to Markdown that is written to read well in the repository too.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isScene } from '../../test/tools/doc-examples.js';

export const EXAMPLES = join(import.meta.dirname, 'generated/examples');

/** Mounts each block that exports a scene beside its source. */
export function liveExamples(md) {
  const renderSource = md.renderer.rules.fence;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    const source = renderSource(tokens, index, ...rest);
    if (!isScene(info.trim(), content)) return source;
    const name = `${createHash('sha256').update(content).digest('hex').slice(0, 12)}.tsx`;
    mkdirSync(EXAMPLES, { recursive: true });
    if (!existsSync(join(EXAMPLES, name))) writeFileSync(join(EXAMPLES, name), content);
    return `<LiveExample :load="() => import('@examples/${name}')">${source}</LiveExample>`;
  };
}

/** Stops Vue from reading `{{ … }}` in inline code as a template. */
export function literalInlineCode(md) {
  md.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${md.utils.escapeHtml(tokens[index].content)}</code>`;
}

/** The site has only docs/, so a link to the README leads home, and one to any other file is plain text. */
export function repositoryLinks(md) {
  md.core.ruler.push('repository-links', ({ tokens }) => {
    for (const { children } of tokens) {
      children?.forEach((token, index) => {
        const href = token.type === 'link_open' ? token.attrGet('href') : '';
        if (href.startsWith('../README.md')) token.attrSet('href', '/');
        else if (href.startsWith('../')) {
          const close = children.slice(index).find(({ type }) => type === 'link_close');
          token.type = close.type = 'text';
        }
      });
    }
  });
}
