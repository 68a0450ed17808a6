import type { Scope } from '../scene/area.js';
import type { Child, Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { Text, type TextProps } from '../text/text.js';

/** What a button or checkbox shows: words, or a scene. */
export type Caption = Prop<string | number | Child> | readonly (string | number)[];

const isWords = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** Shows words as text, and anything else as it is. */
export function caption(content: Caption, style: TextProps): Child {
  return (scope: Scope) => {
    const value = readProp<unknown>(content, scope);
    const parts = [value].flat();
    return parts.some(isWords) ? Text({ ...style, text: value as string }) : (value as Child);
  };
}
