import { oracle } from "qmath3d/conformance";

export const LIVE_RELEASES = ["5.15", "6.4"] as const;

/**
 * `test` where that Qt is installed, or is demanded by QMATH3D_REQUIRE_QT, and `test.skip`
 * otherwise.
 */
export function testWithQt(release: string) {
  return oracle().real[release] || process.env.QMATH3D_REQUIRE_QT ? test : test.skip;
}
