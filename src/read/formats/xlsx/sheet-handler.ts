import type { Relationships } from '../../containers/office-package.js';
import { prefixed, type Attributes, type XmlHandler } from '../../containers/xml-part.js';
import { cellAddress, columnOf } from '../../layout/cell-address.js';
import { emitLink, hyperlinkTarget } from '../../layout/links.js';
import { Table, type Cell } from '../../layout/table.js';
import type { Scope } from '../../scope.js';
import { marginText } from './margin-text.js';
import { numberText } from './number-text.js';
import { PHONETIC_RUN } from './shared-strings.js';

const MARGIN = /^(?:odd|even|first)(Header|Footer)$/;
const ESCAPED_CHARACTER = /_x([\dA-F]{4})_/gi;

export interface Workbook {
  sharedString: (index: number) => string;
  formats: (string | number)[];
}

export class SheetHandler implements XmlHandler {
  readonly skip = new Set([PHONETIC_RUN, 'extLst']);
  private readonly table: Table;
  private row = -1;
  private column = -1;
  private cells: Cell[] = [];
  private cell: Attributes = {};
  private value = '';
  private content = '';

  constructor(
    private readonly scope: Scope,
    private readonly workbook: Workbook,
    private readonly sheet: string,
    private readonly relationships: Relationships,
  ) {
    this.table = new Table(scope, (row, column) => ({ sheet, cell: cellAddress(row, column) }));
  }

  open(name: string, attributes: Attributes): void {
    this.content = '';
    if (name === 'c') {
      this.cell = attributes;
      this.column = attributes.r ? columnOf(attributes.r.slice(0, 4)) : this.column + 1;
      this.value = '';
    } else if (name === 'row') {
      this.row = Number(attributes.r) - 1 >= 0 ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
    } else if (name === 'hyperlink') {
      const target = this.relationships.get(prefixed(attributes, 'id'))?.target;
      emitLink(this.scope, target, { sheet: this.sheet, cell: attributes.ref });
    }
  }

  text(text: string): void {
    this.content += text;
  }

  close(name: string): void {
    const { scope, sheet } = this;
    if (name === 'v' || name === 't') this.value += this.content;
    else if (name === 'c') {
      const text = this.cellText().trim();
      if (text !== '') this.cells.push({ text, column: this.column });
    } else if (name === 'row') {
      this.table.addRow(this.row, this.cells);
      this.cells = [];
    } else if (name === 'f') {
      const target = hyperlinkTarget(this.content);
      if (target) emitLink(scope, target, { sheet, cell: cellAddress(this.row, this.column) });
    } else if (MARGIN.test(name)) {
      const text = marginText(unescape(this.content));
      scope.onPassage({ text, location: { sheet, part: name.endsWith('Header') ? 'header' : 'footer' } });
    }
  }

  private cellText(): string {
    const { t: type = 'n', s: style = '0' } = this.cell;
    if (this.value === '') return '';
    if (type === 'n') return numberText(Number(this.value), this.workbook.formats[Number(style)]);
    return unescape(type === 's' ? this.workbook.sharedString(Number(this.value)) : this.value);
  }
}

/** Excel writes a carriage return as `_x000D_`. */
function unescape(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(ESCAPED_CHARACTER, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
