import type { Label } from '../match.js';
import { wordsOf } from '../patterns.js';
import { LINKING_WORDS, NUMBER_WORDS, REACHING_WORDS } from '../words/fillers.js';
import { IDENTIFIER_WORDS, NUMBERED_WORDS, THING_WORDS } from '../words/other.js';
import { CONTACT_WORDS, INITIALS, LABEL_WORDS } from '../words/phone.js';
import { foldCode, Letter, letterAt } from './letters.js';

/** The tables in `words/` say what each role means. */
type Role = 'label' | 'initial' | 'contact' | 'identifier' | 'thing' | 'numbered' | 'number' | 'linking' | 'reaching';

export interface Word {
  role: Role;
  label: Label | undefined;
  length: number;
  endsCompounds: boolean;
}

/** A trie of the words spelt backwards, since labels are read leftwards from a number. */
interface Node {
  word: Word | undefined;
  next: Map<number, Node>;
}

const root: Node = { word: undefined, next: new Map() };

function add(table: string, role: Role, label?: Label): void {
  for (const entry of wordsOf(table)) {
    const phrase = entry.replace('*', '');
    // `caller id` is also written `callerId`.
    for (const spelling of new Set([phrase, phrase.replaceAll(' ', '')])) {
      let node = root;
      for (let index = spelling.length - 1; index >= 0; index--) {
        const code = foldCode(spelling.charCodeAt(index));
        if (!node.next.has(code)) node.next.set(code, { word: undefined, next: new Map() });
        node = node.next.get(code)!;
      }
      node.word ??= { role, label, length: spelling.length, endsCompounds: phrase !== entry };
    }
  }
}

for (const [label, table] of Object.entries(LABEL_WORDS)) add(table, 'label', label as Label);
for (const [label, table] of Object.entries(INITIALS)) add(table, 'initial', label as Label);
add(NUMBER_WORDS, 'number');
add(CONTACT_WORDS, 'contact');
add(IDENTIFIER_WORDS, 'identifier');
add(THING_WORDS, 'thing');
add(NUMBERED_WORDS, 'numbered');
add(LINKING_WORDS, 'linking');
add(REACHING_WORDS, 'reaching');

/** The longest known word that ends just before `end`. */
export function wordEndingAt(text: string, end: number): Word | undefined {
  let found: Word | undefined;
  let node: Node | undefined = root;
  for (let start = end - 1; start >= 0; start--) {
    node = node.next.get(foldCode(text.charCodeAt(start)));
    if (!node) break;
    if (node.word && (node.word.endsCompounds || startsWord(text, start))) found = node.word;
  }
  return found;
}

/** A word starts after a non-letter, at a change of script, and at the capital in `orderId`. */
export function startsWord(text: string, offset: number): boolean {
  const previous = letterAt(text, offset - 1);
  if (previous === Letter.none || previous === Letter.unspaced) return true;
  const letter = letterAt(text, offset);
  return letter === Letter.none || letter === Letter.unspaced || (letter === Letter.upper && previous === Letter.lower);
}
