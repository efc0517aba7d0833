import type { DivisionRole } from '../../../base/tree/nodes.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const ROLES: Readonly<Record<string, DivisionRole>> = {
  'quote quotation verse': 'quote',
  center: 'center',
  flushleft: 'flushleft',
  flushright: 'flushright',
  titlepage: 'titlePage',
};

export function openDivision(doc: Typesetter, role: DivisionRole): void {
  doc.grid.value = undefined;
  doc.openBlock({ type: 'division', role, children: [] });
}

/** Text that is set apart: quoted, centred, or pushed to one side. */
export function displays(doc: Typesetter): void {
  const { tex, out } = doc;
  for (const [names, role] of Object.entries(ROLES)) doc.environment(names, () => openDivision(doc, role));
  for (const name of ['quote', 'quotation', 'titlepage']) doc.keptEnvironments.add(`${name}#0`);

  for (const [name, role] of [
    ['centerline', 'center'],
    ['leftline', 'flushleft'],
    ['rightline', 'flushright'],
  ] as const) {
    tex.command(name, () => doc.withArgument(() => openDivision(doc, role)));
  }
  tex.command('centering raggedleft', ({ text: name }) => {
    const role = name === 'centering' ? 'center' : 'flushright';
    const { container } = out;
    if (container.type === 'tableCell') container.align = role === 'center' ? role : 'right';
    else if (container.type === 'division' && /center|flush/.test(container.role)) return;
    // Outside any group it would swallow the headings that pages are made from.
    else if (out.mode === 'blocks' && doc.groups.innermost && container.type !== 'figure')
      openDivision(doc, role);
  });
  paperOnly(tex, { names: 'raggedright arraybackslash' });
}
