// css-tree publishes no types, and those on DefinitelyTyped leave out this entry.
declare module 'css-tree/tokenizer' {
  export function tokenize(source: string, onToken: (type: number, start: number, end: number) => void): void;
  /** The character for what follows a backslash. */
  export function decodeEscaped(escaped: string): string;
  export const AtKeyword: number;
  export const CDC: number;
  export const CDO: number;
  export const Comment: number;
  export const Function: number;
  export const Hash: number;
  export const Ident: number;
  export const String: number;
  export const WhiteSpace: number;
}
