import type { Passage } from '../passage.js';
import type { Scope } from '../scope.js';
import { joinParts } from './parts/index.js';
import { partNamed } from './parts/names.js';

/** Emits a form's filled fields. Those that may be parts of one number wait for the next field of another kind. */
export class Form {
  private readonly waiting: Passage[] = [];

  constructor(private readonly scope: Pick<Scope, 'onPassage'>) {}

  add(field: Passage): void {
    this.waiting.push(field);
    if (!partNamed(field.heading)) this.end();
  }

  end(): void {
    for (const field of joinParts(this.waiting.splice(0))) this.scope.onPassage(field);
  }
}
