import { oracle } from "qmath3d/conformance";

export const LIVE_RELEASES = ["5.15", "6.4", "6.8", "6.11"] as const;

/**
 * `test` where that Qt is at hand, or is demanded by QMATH3D_REQUIRE_QT, and `test.skip` otherwise.
 * 6.11 is never demanded, because Debian will not keep it.
 */
export function testWithQt(release: string) {
  const isDemanded = process.env.QMATH3D_REQUIRE_QT && release !== "6.11";
  return oracle().real[release] || isDemanded ? test : test.skip;
}
