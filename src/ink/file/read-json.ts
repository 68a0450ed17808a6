/** Why an ink file was refused. */
export type InkFileFault = 'truncated' | 'invalid' | 'oversized' | 'newer';

/** What `parseStrokes` throws for a file that it cannot read. The message says what is wrong, and where. */
export class InkFileError extends Error {
  /** Always `'InkFileError'`. */
  override readonly name = 'InkFileError';

  /** @internal */
  constructor(
    /** The kind of fault. */
    readonly reason: InkFileFault,
    detail: string,
    cause?: unknown,
  ) {
    const fault = reason === 'newer' ? 'from a newer version' : reason;
    super(`parseStrokes: the file is ${fault}: ${detail}`, { cause });
  }
}

export function readJson(text: string): unknown {
  // Trimming also removes a byte-order mark.
  const json = text.trim();
  if (!json) throw new InkFileError('truncated', 'it is empty');
  try {
    return JSON.parse(json);
  } catch (cause) {
    if (/^\ufffd*\0?\s*\0?\{\0/.test(json))
      throw new InkFileError('invalid', 'it is UTF-16 that was read as UTF-8; pass its bytes instead', cause);
    if (isCutShort(json, (cause as Error).message))
      throw new InkFileError(
        'truncated',
        `it ends part of the way through, after ${text.length} characters`,
        cause,
      );
    throw new InkFileError('invalid', `it is not JSON (${(cause as Error).message})`, cause);
  }
}

/** Whether the outermost object is still open at the end, and no fault is known to come before that. */
function isCutShort(json: string, message: string): boolean {
  const position = /position (\d+)/.exec(message)?.[1];
  if (json[0] !== '{' || (position && Number(position) < json.length - 1)) return false;
  let depth = 0;
  let isInString = false;
  for (let i = 0; i < json.length; i++) {
    const character = json[i];
    if (character === '\\') i++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && !--depth) return false;
  }
  return true;
}
