/** An element of a file. It is far lighter than a DOM's, and keeps text only where SVG reads it. */
export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  /** False for an element of another namespace, such as an editor's own. */
  readonly isSvg: boolean;
  /** `xlink:href` is found as `href`. */
  readonly attributes: Record<string, string | undefined>;
  readonly parent: XmlElement | null;
  /** Its place in its parent's `children`. */
  readonly index: number;
  readonly children: XmlElement[];
  readonly line: number;
  /** The text before its first child. */
  text: string;
  /** The text between it and its next sibling. */
  tail: string;
  /** How many characters its attributes and text hold. */
  size: number;
}

/** Broken XML. */
export class SvgSyntaxError extends SyntaxError {
  override readonly name = 'SvgSyntaxError';

  /** @internal */
  constructor(
    fault: string,
    /** The line of the fault, from 1. */
    readonly line: number,
    /** Its column, from 1. */
    readonly column: number,
  ) {
    super(`SVG: line ${line}, column ${column}: ${fault}`);
  }
}
