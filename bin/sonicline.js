#!/usr/bin/env node
// CommonJS, by the package.json beside it: Node starts that sooner than a module.
require('../dist/cli/load.cjs');
