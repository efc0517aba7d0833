// The guide in content/, for `npm start` and for .eleventy.js.
/** @type {import('isadoc').Config} */
export default {
  sources: ['content'],
  title: 'Writing for isadoc',
  description: 'How to turn Isabelle theories into a reference manual on the web, shown by example',
  language: 'en',
  logo: 'content/logo.svg',
  favicon: 'content/logo.svg',
  static: 'content/static',
  headerLinks: [
    { text: 'Example', href: 'find.html?kind=label&name=ch:pocket' },
    { text: 'Template', href: 'Entry.thy' },
  ],
  footer: [
    'Made with isadoc from the theories in content/',
    { text: 'All names as JSON', href: 'xref.json' },
  ],
  head: [{ tag: 'meta', attributes: { name: 'theme-color', content: '#8f3b1d' } }],
  redirects: { 'start.html': 'from-theories-to-pages.html' },
};
