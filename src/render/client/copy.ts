import { all, button, create } from './dom.js';
import { sourceText } from './source-text.js';
import { WORDS } from './words.js';

export function copyButtons(main: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const code of all('pre.code', main)) {
    const say = (label: string): void => {
      copy.textContent = label;
      setTimeout(() => copy.replaceChildren(WORDS.copy), 1500);
    };
    const copy = button('copy', WORDS.copy, () => {
      navigator.clipboard.writeText(sourceText(code)).then(
        () => say(WORDS.copied),
        () => say(WORDS.copyRefused),
      );
    });
    copy.ariaLive = 'polite';
    const frame = create('div', 'code-frame');
    code.replaceWith(frame);
    frame.append(code, copy);
  }
}
