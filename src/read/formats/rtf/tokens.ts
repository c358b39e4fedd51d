export type Token =
  | { kind: 'open' | 'close' }
  | { kind: 'word'; word: string; value: number | undefined }
  /** Bytes in the current code page, as Latin-1. */
  | { kind: 'text' | 'binary'; bytes: string };

const CONTROL_WORD = String.raw`\\([a-zA-Z]{1,32})(-?\d{1,10})? ?`;
const HEX_BYTE = String.raw`\\'([\da-fA-F]{2})`;
const CONTROL_SYMBOL = String.raw`\\([^])`;
const PLAIN_TEXT = String.raw`([^\\{}\r\n]+)`;
const TOKEN = [CONTROL_WORD, HEX_BYTE, CONTROL_SYMBOL, PLAIN_TEXT, '[{}]'].join('|');

/** `rtf` is the file's bytes as Latin-1. */
export function* tokenize(rtf: string): Generator<Token> {
  const pattern = new RegExp(TOKEN, 'g');
  for (let match; (match = pattern.exec(rtf));) {
    const [whole, word, digits, hex, symbol, text] = match;
    if (word === 'bin') {
      const start = pattern.lastIndex;
      pattern.lastIndex += Math.min(Math.max(Number(digits ?? 0), 0), rtf.length - start);
      yield { kind: 'binary', bytes: rtf.slice(start, pattern.lastIndex) };
    } else if (word) yield { kind: 'word', word, value: digits === undefined ? undefined : Number(digits) };
    else if (hex) yield { kind: 'text', bytes: String.fromCharCode(parseInt(hex, 16)) };
    else if (symbol && '\\{}'.includes(symbol)) yield { kind: 'text', bytes: symbol };
    else if (symbol) yield { kind: 'word', word: '\r\n'.includes(symbol) ? 'par' : symbol, value: undefined };
    else if (text) yield { kind: 'text', bytes: text };
    else yield { kind: whole === '{' ? 'open' : 'close' };
  }
}
