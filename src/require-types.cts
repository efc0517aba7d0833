// The types that go with `require('isadoc')`, which are those of the ES module.
import isadoc = require('./index.js');

export = isadoc;
