import { all, button, create } from './dom.js';
import { sourceText } from './source-text.js';

export function copyButtons(main: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const code of all('pre.code', main)) {
    const say = (label: string): void => {
      copy.textContent = label;
      setTimeout(() => copy.replaceChildren('Copy'), 1500);
    };
    const copy = button('copy', 'Copy', () => {
      navigator.clipboard.writeText(sourceText(code)).then(
        () => say('Copied'),
        () => say('Not allowed'),
      );
    });
    copy.ariaLive = 'polite';
    const frame = create('div', 'code-frame');
    code.replaceWith(frame);
    frame.append(code, copy);
  }
}
