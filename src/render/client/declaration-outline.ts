import { all, create } from './dom.js';
import { followScroll } from './outline.js';
import { pageTools, toolButton } from './page-tools.js';
import { WORDS } from './words.js';

/** A declared name links to itself. */
const DECLARED = '.code a[id]:not([class])';
/** A page with fewer declarations is taken in at a glance. */
const FEWEST = 10;
/** From this width on the outline stands beside the text, as in `outline.css`. */
const DOCKED = '(width > 100rem)';

function entry(id: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const link = create('a', '', ...content);
  link.href = `#${id}`;
  return create('li', className, link);
}

/** A command stands for what it declares of the earliest of these kinds: a datatype, and not its constructors. */
const KINDS = ['locale', 'class', 'bundle', 'type', 'const', 'fact'];

function principalNames(names: readonly HTMLElement[]): HTMLElement[] {
  const rank = ({ id }: HTMLElement): number => KINDS.indexOf(id.split(':')[0] ?? '');
  const first = Math.min(...names.map(rank));
  return names.filter((name) => rank(name) === first);
}

function nameEntry(name: HTMLElement, command: HTMLElement): HTMLElement {
  // A long name breaks after an underscore.
  const parts = Array.from(name.childNodes).flatMap((child): (Node | string)[] =>
    child instanceof Text
      ? child.data.split(/(?<=_)/).flatMap((part) => [part, create('wbr', '')])
      : [child.cloneNode(true)],
  );
  return entry(
    name.id,
    '',
    create('code', '', ...parts),
    ' ',
    create('small', '', command.textContent ?? ''),
  );
}

/** The page's declarations, each with the command that makes it, below the headings that have any. */
function entriesOf(main: HTMLElement): HTMLElement[] {
  const parts: { start: HTMLElement; names: HTMLElement[] }[] = [];
  for (const element of all(`:is(h2, h3)[id], .code .command, ${DECLARED}`, main)) {
    if (element.tagName === 'A') parts.at(-1)?.names.push(element);
    else parts.push({ start: element, names: [] });
  }
  const shown = parts.filter(({ start, names }) => names.length > 0 || start.matches('h2, h3'));
  return shown.flatMap(({ start, names }, index) => {
    if (names.length > 0) return principalNames(names).map((name) => nameEntry(name, start));
    return shown[index + 1]?.names.length
      ? [entry(start.id, 'outline-heading', start.textContent ?? '')]
      : [];
  });
}

function fill(outline: HTMLElement, main: HTMLElement): void {
  const entries = entriesOf(main);
  const filter = create('input', 'outline-filter');
  Object.assign(filter, {
    type: 'search',
    placeholder: WORDS.filterDeclarations,
    ariaLabel: WORDS.filterDeclarations,
  });
  filter.addEventListener('input', () => {
    const words = filter.value.toLowerCase().match(/\S+/g) ?? [];
    for (const item of entries) {
      const text = item.matches('.outline-heading') ? '' : (item.textContent ?? '').toLowerCase();
      item.hidden = !words.every((word) => text.includes(word));
    }
  });
  outline.append(create('div', 'outline-top', filter), create('ol', '', ...entries));
  followScroll(outline);
}

/** Gives a long page a list of its declarations: beside the text on a wide screen, and else behind a button. */
export function declarationOutline(main: HTMLElement): void {
  if (all(DECLARED, main).length < FEWEST) return;
  const outline = create('nav', 'outline');
  Object.assign(outline, { popover: 'auto', ariaLabel: WORDS.declarationsOnPage });
  main.after(outline);
  const opener = toolButton(WORDS.outline, 'M7 5h10M7 10h10M7 15h10M3 5h.01M3 10h.01M3 15h.01');
  opener.classList.add('outline-button');
  opener.popoverTargetElement = outline;
  pageTools(main).append(opener);

  // A page may have thousands of declarations, so the list is made only once it is to be seen.
  function fillOnce(): void {
    if (!outline.firstChild) fill(outline, main);
  }
  const docked = matchMedia(DOCKED);
  outline.addEventListener('beforetoggle', fillOnce);
  docked.addEventListener('change', fillOnce);
  if (docked.matches) requestAnimationFrame(() => setTimeout(fillOnce));
}
