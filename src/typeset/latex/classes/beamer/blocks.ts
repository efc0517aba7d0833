import type { Panel } from '../../../../base/tree/nodes.js';
import { isBlank } from '../../../../base/tree/walk.js';
import { readNext } from '../../compose.js';
import { openBox } from '../../kernel/boxes.js';
import { openDivision } from '../../kernel/displays.js';
import { useBoxFootnotes } from '../../kernel/footnotes.js';
import { colorNamed } from '../../packages/color.js';
import { addBanner, beginPane, openPanel } from '../../packages/panels.js';
import { dropArguments } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { hideGroup, presenceOf, readOverlay } from './overlays.js';

/** The colours of the default theme, which stand for those of any other. */
const COLORS = { block: 'structure', alertblock: 'alert', exampleblock: 'example' };

function columns(doc: Typesetter): void {
  const { tex, groups } = doc;
  const position = doc.scoped('c');

  function beginColumn(): void {
    readOverlay(tex);
    const own = tex.optionalString() ?? position.value;
    openBox(doc, own.toLowerCase(), tex.argument());
    useBoxFootnotes(doc);
  }

  doc.environment('columns', () => {
    readOverlay(tex);
    position.value = /\b[tTb]\b/.exec(tex.optionalString() ?? '')?.[0] ?? 'c';
    doc.out.endParagraph();
    tex.scope.onLeave(() => doc.out.endParagraph());
  });
  // As a command, a column lasts until the next one.
  tex.command('column', () => {
    groups.beginNext('column');
    beginColumn();
  });
}

/** What arranges and marks the content of a frame. */
export function blocks(doc: Typesetter): void {
  const { tex } = doc;
  for (const [name, color] of Object.entries(COLORS)) {
    doc.environment(name, () => {
      const [before, title, after] = [readOverlay(tex), tex.argument(), readOverlay(tex)];
      if (presenceOf(doc, before ?? after) === 'none') hideGroup(doc);
      const panel: Panel = { type: 'panel', frame: colorNamed(doc, color), children: [] };
      openPanel(doc, panel);
      addBanner(doc, panel, title);
      panel.children = panel.children.filter(
        (banner) => banner.type !== 'division' || !isBlank(banner.children),
      );
      beginPane(doc, panel);
    });
  }
  columns(doc);

  for (const name of ['alert', 'structure']) {
    tex.command(name, () => {
      readOverlay(tex);
      readNext(tex, `\\textcolor{${name}}`);
    });
    doc.environment(`${name}env`, () => {
      readOverlay(tex);
      readNext(tex, `\\color{${name}}`);
    });
  }
  doc.environment('overprint', () => dropArguments(tex, 'overprint', ['optional']));
  doc.environment('overlayarea', () => dropArguments(tex, 'overlayarea', ['required', 'required']));
  doc.environment('beamercolorbox', () => {
    // Its options give sizes, and its argument names a colour.
    tex.optional();
    tex.argument();
    openDivision(doc, 'flushleft');
  });
  doc.environment('beamerboxesrounded', () => {
    tex.optional();
    readNext(tex, '\\block');
  });
  tex.macros({ semiverbatim: '\\alltt', endsemiverbatim: '\\endalltt' });
  for (const name of ['', 'goto', 'skip', 'return']) tex.macros({ [`beamer${name}button`]: '\\fbox{#1}' });
}
