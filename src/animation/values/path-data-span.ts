import type { Span } from './span.js';

const TOKEN = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z]/gi;

export function isPathData(value: unknown): value is string {
  return typeof value === 'string' && /^\s*m[\s\d.+-]/i.test(value);
}

/** Moves the numbers of two strings of SVG path data with the same commands, which needs no `Path`. */
export function pathDataSpan(from: unknown, to: unknown): Span | null {
  const start = isPathData(from) ? from.match(TOKEN) : null;
  const end = isPathData(to) ? to.match(TOKEN) : null;
  if (!start || start.length !== end?.length) return null;
  const isCommand = end.map((token) => Number.isNaN(+token));
  let command = 0;
  for (let i = 0; i < end.length; i++) {
    if (isCommand[i]) command = i;
    const isArcFlag = /a/i.test(end[command]) && [4, 5].includes((i - command) % 7);
    if (start[i] !== end[i] && (isCommand[i] || isArcFlag || Number.isNaN(+start[i]))) return null;
  }
  const channelsOf = (tokens: string[]): number[] => tokens.map((token) => +token || 0);
  return {
    from: channelsOf(start),
    to: channelsOf(end),
    read: (channels, offset) =>
      end
        .map((token, i) => (isCommand[i] || channels[offset + i] === +token ? token : channels[offset + i]))
        .join(' '),
  };
}
