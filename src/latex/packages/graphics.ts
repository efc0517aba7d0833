import { basename } from 'node:path';
import { dimensionIn, POINT } from '../../tex/quantities.js';
import { Cat, type Token } from '../../tex/tokens.js';
import type { Image } from '../../tree/nodes.js';
import { caseHint, findFile } from '../host.js';
import { ignore } from '../ignore.js';
import { keyValues } from '../key-values.js';
import { shareOfLine } from '../lengths.js';
import type { Typesetter } from '../typesetter.js';

/** Best for the web first: a PDF is used only where no SVG lies beside it. */
const EXTENSIONS = ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'pdf'];

/** Isabelle makes these while it builds a document, so they are in nobody's sources. */
const GENERATED_LOGO = /^isabelle(_\w+)?$/;

export function graphics(doc: Typesetter): void {
  const { tex, host } = doc;
  let folders = [''];

  function place(name: string, options: ReadonlyMap<string, Token[]>, token: Token): void {
    const at = tex.at(token);
    const stem = name.replace(/\.(pdf|eps|ps)$/i, '');
    const names = folders.flatMap((folder) =>
      [...EXTENSIONS.map((extension) => `${stem}.${extension}`), name].map((file) => folder + file),
    );
    const path = findFile(host, names);
    if (!path) {
      if (!GENERATED_LOGO.test(basename(stem)))
        doc.diagnostics.warn('missing-image', `There is no image ${name}`, at, caseHint(host, names));
      return;
    }
    const image: Image = { type: 'image', path, at };
    const [width, height, scale] = ['width', 'height', 'scale'].map((key) => options.get(key));
    const share = width && shareOfLine(doc, width);
    if (share) image.width = share;
    else if (height) image.height = Math.round((dimensionIn(tex, height) / POINT) * (4 / 3));
    else if (scale) image.scale = Number(tex.string(scale)) || 1;
    doc.out.embed(image);
  }

  tex.command('includegraphics', (token) => {
    tex.star();
    const options = keyValues(tex, tex.optional());
    place(tex.stringArgument().replace(/[{}"]/g, ''), options, token);
  });
  tex.command('epsfbox epsffile', (token) => place(tex.stringArgument(), new Map(), token));
  tex.command('epsfig psfig', (token) => {
    const options = keyValues(tex, tex.argument());
    place(tex.string(options.get('file') ?? options.get('figure') ?? []), options, token);
  });
  tex.command('graphicspath', () => {
    folders = tex.input.within(tex.argument(), () => {
      const listed = [''];
      while (tex.peek()?.cat === Cat.BeginGroup || tex.peek()?.cat === Cat.Space)
        listed.push(tex.stringArgument());
      return listed;
    });
  });
  ignore(tex, { m: 'DeclareGraphicsExtensions', mmmm: 'DeclareGraphicsRule' });
}
