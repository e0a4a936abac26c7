/**
 * Jest matchers for bits, ulps and Qt's fuzzy compare, and the spec as tests of your own port.
 * Call `expect.extend(matchers)` once; importing this module gives `expect` their types.
 *
 * @module qmath3d/jest
 */
/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace --
   Jest's types are extended by merging declarations. */
import type {} from "expect";
import type { QtMatchers } from "../conformance/jest/matchers";

export {
  describeConformance,
  type LevelledSuiteOptions,
  type Register,
  type SuiteOptions,
} from "../conformance/jest/describeConformance";
export type { Level } from "../conformance/plan/levels";
export {
  matchers,
  type MatcherResult,
  type Numeric,
  type QtMatchers,
} from "../conformance/jest/matchers";

export { replayPort } from "../port/check/recording";

declare global {
  namespace jest {
    interface Matchers<R> extends QtMatchers<R> {}
    interface Expect extends QtMatchers<never> {}
    interface InverseAsymmetricMatchers extends QtMatchers<never> {}
  }
}

declare module "expect" {
  interface AsymmetricMatchers extends QtMatchers<never> {}
  interface Matchers<R> extends QtMatchers<R> {}
}
