import { RELEASES, oracle } from "qmath3d/conformance";

/** The releases that QMATH3D_REQUIRE_QT demands, as CI does. */
const DEMANDED = ["4.8", "5.15", "6.4", "6.8", "6.12"];

/** Those, and any other that is at hand. */
export const LIVE_RELEASES = RELEASES.filter(
  (release) => DEMANDED.includes(release) || oracle().real[release],
);

/** `test` where that Qt is at hand or is demanded, and `test.skip` otherwise. */
export function testWithQt(release: string) {
  const isDemanded = process.env.QMATH3D_REQUIRE_QT && DEMANDED.includes(release);
  return oracle().real[release] || isDemanded ? test : test.skip;
}

/** The same for the project's own C++ reference, which needs only a compiler. */
export const testWithReference =
  oracle().kmatplot || process.env.QMATH3D_REQUIRE_QT ? test : test.skip;
