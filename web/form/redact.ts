import { requestRedacted, type Problem } from '../api.js';
import { byId } from '../dom.js';
import type { Query } from '../query.js';
import { copyButton } from '../results/actions.js';
import { form, readQuery } from './index.js';

/** Adds the text tab's button that copies the text without its numbers. */
export function offerRedaction(onOutcome: (problem: Problem | undefined, query: Query) => void): void {
  const redacted = async (): Promise<string | undefined> => {
    const query = readQuery();
    if (query.input.mode !== 'text' || !form.reportValidity()) return undefined;
    const outcome = await requestRedacted(query.input.text, query);
    onOutcome(typeof outcome === 'string' ? undefined : outcome, query);
    return typeof outcome === 'string' ? outcome : undefined;
  };
  const button = copyButton('Copy redacted', redacted);
  button.title = 'Copies the text with [phone] for each number. It can miss some: read the copy before you share it.';
  byId('text-panel', HTMLElement).append(Object.assign(button, { id: 'redact', className: 'link' }));
}
