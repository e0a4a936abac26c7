// Jest loads every module anew for each test file, and fourteen releases with their judges take
// seconds to load and warm up. This environment loads them once for each worker instead.
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    // The package's errors are of this side of Jest's sandbox.
    Object.assign(this.global, { requireOnce: require, RangeError, TypeError });
  }
};
