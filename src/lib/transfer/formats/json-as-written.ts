// `JSON.parse` rounds long numbers, moves keys such as "2024" first and drops a repeated key.
import { Unreadable } from '../unreadable';

const DEEPEST = 100;

export interface Written {
  /** The value's own JSON. */
  readonly json: string;
  /** Set for an object. */
  readonly members?: readonly (readonly [key: string, value: Written])[];
  /** Set for an array. */
  readonly items?: readonly Written[];
}

/** The text must be valid JSON, so commas and colons are passed over unchecked. */
export function asWritten(text: string): Written {
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

  /** The next value, or nothing where its array or object ends. */
  function next(depth: number): Written | undefined {
    if (depth > DEEPEST) throw new Unreadable(`Its JSON is nested more than ${DEEPEST} deep.`);
    const match = tokens.exec(text);
    if (!match || match[0] === ']' || match[0] === '}') return undefined;
    if (match[0] !== '[' && match[0] !== '{') return { json: match[0] };
    const items: Written[] = [];
    const members: [string, Written][] = [];
    for (let one = next(depth + 1); one; one = next(depth + 1)) {
      if (match[0] === '[') items.push(one);
      else members.push([JSON.parse(one.json) as string, next(depth + 1) ?? { json: 'null' }]);
    }
    const json = text.slice(match.index, tokens.lastIndex);
    return match[0] === '[' ? { json, items } : { json, members };
  }

  return next(0) ?? { json: 'null' };
}
