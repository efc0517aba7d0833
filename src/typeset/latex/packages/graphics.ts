import { basename } from 'node:path';
import { emptySketch } from '../../../base/tree/drawing.js';
import type { ImageRequest } from '../../../base/tree/nodes.js';
import { dimensionIn, POINT, readDimension } from '../../../read/tex/quantities.js';
import { Cat, type Token } from '../../../read/tex/tokens.js';
import { declaredKeys, type Keys } from '../declarations.js';
import { caseHint, findFile } from '../host.js';
import { keyValues } from '../key-values.js';
import { shareOfLine } from '../lengths.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { typesetPictureFile } from './picture-files.js';
import { keyval } from './programming.js';

type Options = ReadonlyMap<string, Token[]>;

/** Best for the web first: a PDF is used only where no SVG lies beside it. */
const EXTENSIONS = ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp', 'pdf', 'PNG', 'JPG', 'JPEG', 'PDF'];

/** Isabelle makes these while it builds a document, so they are in nobody's sources. */
const GENERATED_LOGO = /^isabelle(_\w+)?$/;

const IMAGE_KEYS: Keys = {
  honoured: 'width, height, totalheight, keepaspectratio, scale, angle, trim, viewport, clip, page, alt',
  paper: `origin, bb, nat*, hiresbb, draft, type, ext, read, interpolate, pagebox, quiet, inkscape*, valign, raise, center,
    left, right, frame, fbox, margin, max *, min *`,
};

const BIG_POINT = (72.27 / 72) * POINT;

function readRequest(doc: Typesetter, options: Options): ImageRequest {
  const { tex } = doc;
  const value = <T>(key: string, read: (tokens: Token[]) => T): T | undefined => {
    const tokens = options.get(key);
    return tokens && read(tokens);
  };
  const length = (tokens: Token[]): number | undefined =>
    Math.max(0, dimensionIn(tex, tokens) / POINT) || undefined;
  const number = (tokens: Token[]): number | undefined => Number(tex.string(tokens)) || undefined;
  const sides = (tokens: Token[]): number[] =>
    tex.input.within(
      tokens.filter(({ cat }) => cat !== Cat.BeginGroup && cat !== Cat.EndGroup),
      () => Array.from({ length: 4 }, () => readDimension(tex, BIG_POINT) / POINT),
    );
  const isOfLine = (tokens: Token[]): boolean => /\\(\w+width|hsize)/.test(tex.string(tokens));
  const keys = [...options.keys()];
  return {
    width: value('width', length),
    share: value('width', (tokens) => (isOfLine(tokens) ? shareOfLine(doc, tokens) : undefined)),
    height: value('height', length) ?? value('totalheight', length),
    keepsRatio: value('keepaspectratio', (tokens) => tex.string(tokens) !== 'false'),
    scale: value('scale', (tokens) => Math.abs(number(tokens) ?? 1)),
    angle: value('angle', number),
    turnsFirst: keys.find((key) => /^(angle|width|(total)?height)$/.test(key)) === 'angle',
    trim: value('trim', sides),
    viewport: value('viewport', sides),
    page: value('page', number),
  };
}

export function graphics(doc: Typesetter): void {
  const { tex, host } = doc;
  let folders = [''];
  keyval(doc);

  function place(name: string, options: Options, token: Token): void {
    const at = tex.at(token);
    const stem = name.replace(/\.(pdf|eps|ps)$/i, '');
    const request = readRequest(doc, options);
    const guesses = EXTENSIONS.map((extension) => `${stem}.${extension}`);
    // An SVG beside a PDF stands for its first page, uncut: the two may have different margins.
    const needsPdf = (request.page ?? 1) > 1 || request.trim || request.viewport;
    const files = [...(needsPdf ? [`${stem}.pdf`] : []), ...guesses, name, `${stem}.eps`, `${stem}.ps`];
    const names = files.flatMap((file) => folders.map((folder) => folder + file));
    const path = findFile(host, names);
    const alt = options.get('alt');
    const standsIn = path?.endsWith('.svg') && !name.endsWith('.svg') && token.text !== 'includesvg';
    const original = standsIn
      ? findFile(
          host,
          folders.map((folder) => `${folder}${stem}.pdf`),
        )
      : undefined;
    if (path) doc.out.embed({ type: 'image', path, original, request, alt: alt && doc.plain(alt), at });
    else if (stem === 'session_graph')
      doc.out.embed(emptySketch(at, { kind: 'graph', theories: host.theories }));
    else if (!GENERATED_LOGO.test(basename(stem)) && !typesetPictureFile(doc, stem, at)) {
      doc.diagnostics.warn('missing-image', `There is no image ${name}`, at, caseHint(host, names));
      doc.out.embed({ type: 'image', path: name, request, isMissing: true, at });
    }
  }

  tex.command('includegraphics includesvg', (token) => {
    tex.star();
    const given = tex.optional();
    // Two options in a row are the corners of the part to show, as the package graphics writes them.
    const options = tex.optional()
      ? new Map()
      : declaredKeys(tex, given, { ...IMAGE_KEYS, owner: `\\${token.text}` });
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
  paperOnly(
    tex,
    { names: 'DeclareGraphicsExtensions', takes: ['required'] },
    { names: 'DeclareGraphicsRule', takes: ['required', 'required', 'required', 'required'] },
  );
}
