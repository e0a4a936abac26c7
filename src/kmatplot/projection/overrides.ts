// How the shorter mappings of QSProjection2D and QSProjection3D follow a subclass's override of a
// fuller one: world3DToCanvas3, or world2DToCanvas3.
import type { QSPt2f } from "../coord/QSPt2f";
import { QSPt3f, isPt3f } from "../coord/QSPt3f";
import type { QSProjection } from "./QSProjection";

type Shorter = "world2DToCanvas" | "world2DToCanvas3" | "world3DToCanvas";

/** For each shorter mapping that is now following an override, whether that has called it back. */
type Following = Partial<Record<Shorter, boolean>>;

/** It is kept apart from the projection, which may be frozen. */
const followings = new WeakMap<QSProjection, Following>();

/** Whether a subclass of the class whose prototype is `own` has overridden a fuller mapping. */
function hasOverride(projection: QSProjection, own: QSProjection): boolean {
  return (
    projection.world3DToCanvas3 !== own.world3DToCanvas3 ||
    projection.world2DToCanvas3 !== own.world2DToCanvas3
  );
}

/**
 * Where an override puts `p`, or undefined if `member` must map by the matrix itself. It also must
 * when it was reached through `super`, or when the override is built on it: either way the
 * subclass's own step would be taken twice.
 */
export function followed(
  projection: QSProjection,
  own: QSProjection,
  member: Shorter,
  p: QSPt2f | QSPt3f,
): QSPt3f | undefined {
  return hasOverride(projection, own) ? follow(projection, own, member, p) : undefined;
}

function follow(
  projection: QSProjection,
  own: QSProjection,
  member: Shorter,
  p: QSPt2f | QSPt3f,
): QSPt3f | undefined {
  if (projection[member] !== own[member]) return undefined;
  const following = followings.get(projection) ?? {};
  followings.set(projection, following);
  if (member in following) {
    following[member] = true;
    return undefined;
  }
  following[member] = false;
  try {
    const mapped = isPt3f(p)
      ? projection.world3DToCanvas3(p)
      : member === "world2DToCanvas"
        ? projection.world2DToCanvas3(p)
        : projection.world3DToCanvas3(new QSPt3f(p.x, p.y, 0));
    return following[member] ? undefined : mapped;
  } finally {
    delete following[member];
  }
}
