// Builds elements. A string always becomes a text node, so nothing in a grammar can turn into markup.

export type Child = Node | string | false | null | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | undefined>>;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill<E extends Element>(element: E, attributes: Attributes, children: readonly Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) {
      element.setAttribute(name, String(value));
    }
  }
  append(element, children);
  return element;
}

function append(parent: Element, child: Child): void {
  if (typeof child === 'string' || child instanceof Node) {
    parent.append(child);
  } else if (child) {
    for (const each of child) {
      append(parent, each);
    }
  }
}

const FOCUSABLE = 'button, input, select, summary, [tabindex]';

/** Replaces an element's content, and keeps the focus and the scroll positions in it where they were. */
export function replace(parent: Element, ...children: Child[]): void {
  rebuild(parent, () => children);
}

/** As `replace`, for content that takes in parts of the old one: moving a part costs it the focus. */
export function rebuild(parent: Element, build: () => Child): void {
  const focusable = () => [...parent.querySelectorAll<HTMLElement>(FOCUSABLE)];
  const scrollers = () => [...parent.querySelectorAll('.scroll')];
  const focused = focusable().findIndex((element) => element === document.activeElement);
  const inPanel = document.hasFocus();
  const before = document.activeElement;
  const offsets = scrollers().map(({ scrollLeft, scrollTop }) => ({ left: scrollLeft, top: scrollTop }));
  const children = build();
  parent.replaceChildren();
  append(parent, children);
  scrollers().forEach((element, index) => {
    element.scrollTo(offsets[index]);
  });
  // Taking the focus while the user types in the editor would send the next key here.
  if (focused >= 0 && inPanel) {
    const candidates = focusable();
    (candidates.find((element) => element === before) ?? candidates[focused] ?? candidates.at(-1))?.focus({
      preventScroll: true,
    });
  }
}

/** Makes any element, in a drawing too, a link that works by mouse and by keyboard. */
export function activate<E extends HTMLElement | SVGElement>(element: E, action: () => void): E {
  element.classList.add('link');
  element.setAttribute('role', 'link');
  element.tabIndex = 0;
  element.addEventListener('click', (event) => {
    event.stopPropagation();
    action();
  });
  element.addEventListener('keydown', (event) => {
    if (event instanceof KeyboardEvent && event.key === 'Enter' && event.target === element) {
      action();
    }
  });
  return element;
}

let ruler: CanvasRenderingContext2D | null = null;

/** The width of a text in a drawing, whose font style.css sets to the same. */
export function textWidth(text: string): number {
  if (!ruler) {
    ruler = document.createElement('canvas').getContext('2d');
    const family = getComputedStyle(document.body).getPropertyValue('--vscode-editor-font-family');
    if (ruler) {
      ruler.font = `12px ${family}`;
    }
  }
  return Math.ceil(ruler?.measureText(text).width ?? text.length * 8);
}

/** A drawing at its natural size, in a box that scrolls. */
export function drawing(label: string, width: number, height: number, ...children: Child[]): HTMLElement {
  const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, role: 'group', 'aria-label': label };
  return html('div', { class: 'scroll drawing', tabindex: 0 }, svg('svg', attributes, children));
}

/** Lets a wide drawing shrink as far as it stays legible; beyond that it scrolls. */
export function fitted(box: HTMLElement, leastScale: number): HTMLElement {
  const picture = box.querySelector('svg');
  if (picture) {
    picture.style.width = `clamp(${leastScale * picture.viewBox.baseVal.width}px, 100%, ${picture.viewBox.baseVal.width}px)`;
    picture.style.height = 'auto';
  }
  return box;
}
