import { create } from './dom.js';

/** The place for the controls that only some pages have: in the top bar, or else above the text. */
export function pageTools(main: HTMLElement): HTMLElement {
  const existing = document.querySelector<HTMLElement>('.page-tools');
  if (existing) return existing;
  const tools = create('div', 'page-tools');
  const search = document.querySelector('.top-bar > .search');
  if (search) search.before(tools);
  else main.prepend(tools);
  return tools;
}

/** A button with an icon. Its label shows beside that where there is room. */
export function toolButton(label: string, iconPath: string): HTMLButtonElement {
  const button = create('button', 'page-tool');
  Object.assign(button, { type: 'button', title: label, ariaLabel: label });
  button.innerHTML = `<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="${iconPath}"/></svg>`;
  button.append(create('span', '', label));
  return button;
}
