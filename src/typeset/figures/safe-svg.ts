import type { Shape } from '../../base/tree/nodes.js';

const DRAWN = new Set(
  `svg g defs symbol use switch path rect circle ellipse line polyline polygon text tspan textPath image marker pattern
  clipPath mask linearGradient radialGradient stop filter feBlend feColorMatrix feComponentTransfer feComposite
  feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feMorphology feOffset`.split(
    /\s+/,
  ),
);
/** Within a page these would reach beyond the drawing. */
const OF_FILES = new Set(['style', 'title', 'desc']);
const WORTH_A_WARNING = /^(script|foreignObject|iframe|animate\w*|set|feImage)$/;

const EMBEDDED =
  /^(#|data:(image\/(png|jpe?g|gif|webp)|(application|font)\/[\w-]*(font|woff|ttf|otf)[\w-]*)[;,])/i;

/** Whether CSS can load nothing. An escape could spell anything, so none is allowed. */
function staysInside(css: string): boolean {
  if (/\\|@import|(image-set|image|src)\(/i.test(css)) return false;
  return css
    .split(/url\([\s"']*/i)
    .slice(1)
    .every((address) => EMBEDDED.test(address));
}

/**
 * Only what draws: no script, no links, nothing loaded from elsewhere. Editors' own data goes quietly, and the names of
 * the other things that go are added to `removed`.
 */
export function safeShape(node: Shape, place: 'file' | 'page', removed: Set<string>): Shape | undefined {
  const tag = node.tag === 'a' ? 'g' : node.tag;
  const isKnown = DRAWN.has(tag) || (place === 'file' && OF_FILES.has(tag));
  const sheet = tag === 'style' ? node.children.filter((child) => typeof child === 'string').join('') : '';
  if (!isKnown || !staysInside(sheet)) {
    if (isKnown || WORTH_A_WARNING.test(tag)) removed.add(`<${tag}>`);
    return undefined;
  }
  const attributes: Shape['attributes'] = {};
  for (const [written, value] of Object.entries(node.attributes)) {
    const name = written.replace(/^\w+:href$/, 'href');
    if (name !== 'xml:space' && (!/^[a-z][\w-]*$/i.test(name) || name === 'xmlns')) continue;
    if (
      place === 'page' &&
      /^(class|data|style)/i.test(name) &&
      !/^fill:url\(#\w+\); ?stroke:none$/.test(value)
    )
      continue;
    const isSafe = /^href$/i.test(name) ? EMBEDDED.test(value) : !/^on/i.test(name) && staysInside(value);
    if (isSafe) attributes[name] = value;
    else removed.add(name);
  }
  const children = node.children.flatMap<Shape | string>((child) =>
    typeof child === 'string' ? child : (safeShape(child, place, removed) ?? []),
  );
  return { tag, attributes, children: tag === 'style' ? [sheet] : children };
}
