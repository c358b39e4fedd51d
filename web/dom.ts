type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing that a user sent is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...present(children));
  return node;
}

export function present<T>(items: (T | false | undefined)[]): T[] {
  return items.filter((item): item is T => item !== false && item !== undefined);
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const node = document.getElementById(id);
  if (node instanceof type) return node;
  throw new Error(`The page has no ${type.name} #${id}.`);
}

export function hint(...children: Child[]): HTMLElement {
  return element('p', { className: 'hint' }, ...children);
}

/** A section that starts closed. */
export function fold(title: string, ...children: Child[]): HTMLElement {
  return element('details', { className: 'card fold' }, element('summary', {}, title), ...children);
}

/** Speaks to screen readers without moving the focus. */
export function announce(message: string): void {
  byId('announcer', HTMLElement).textContent = message;
}
