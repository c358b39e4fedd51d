import type { File, Scope } from '../scope.js';
import { textOf } from './txt.js';

const ESCAPE = /\\(?:u[\da-f]{4}|[^])/gi;

export function read(file: File, scope: Scope): void {
  scope.onPassage({ text: withoutEscapes(textOf(file)), location: { line: 1 } });
}

/** Resolves the escapes that could hide a character of a value, and keeps the lines and the quoting as they are. */
export function withoutEscapes(json: string): string {
  return json.replace(ESCAPE, (escape) => {
    if (escape.length === 2) return escape === '\\/' ? '/' : /[nrtbf]/.test(escape) ? ' | ' : escape;
    const character = String.fromCharCode(parseInt(escape.slice(2), 16));
    return character < ' ' ? ' | ' : character === '"' ? '\\"' : character;
  });
}
