/** @type {import('isadoc').Config} */
export default {
  version: 1,
  sources: ['manual'],
  output: '_site',
};
