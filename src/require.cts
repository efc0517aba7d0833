// What `require('isadoc')` gives: the Eleventy plugin itself, with the package's exports as its properties.

type Exports = typeof import('./index.js', { with: { 'resolution-mode': 'import' }});

/** Before 20.19 and 22.12, Node cannot require an ES module. */
const loaded: Exports | undefined = Reflect.get(process.features, 'require_module')
  ? require('./index.js')
  : undefined;

/** Eleventy waits for a plugin that gives a promise. */
const isadoc = (...parameters: Parameters<Exports['isadoc']>): void | Promise<void> =>
  loaded ? loaded.isadoc(...parameters) : import('./index.js').then((later) => later.isadoc(...parameters));

/** unified cannot wait for a plugin. */
function refuseParse(): never {
  throw new Error(
    `Node ${process.versions.node} cannot require isadocParse. Write const { isadocParse } = await import('isadoc')`,
  );
}

const isadocParse: Exports['isadocParse'] = loaded?.isadocParse ?? refuseParse;

export = Object.assign(isadoc, { default: isadoc, isadoc, isadocParse });
