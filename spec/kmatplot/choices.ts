// The chosen clauses on which KMatplot could plausibly have differed, for docs/kmatplot-choices.md.
// The others are what any implementation would do, or are about this package's TypeScript form.

/** The ids of one clause in several operations. */
function each(label: string, ...operations: string[]): string[] {
  return operations.map((name) => `${name}/${label}`);
}

/** The same for members of one class. */
function of(owner: string, label: string, ...members: string[]): string[] {
  return each(label, ...members.map((member) => owner + member));
}

const POLYGON = ["QSProjection.clipPoly2", "QSProjection.clipPoly3"];
const SEGMENT = ["QSProjection.clipLine2", "QSProjection.clipLine3", "QSProjection::clipLine"];
const VERTEX = ["QSProjection::clipVertexColors", "QSProjection::clipVertexNormals"];

/** By topic. A list of ids is one choice, in the words of the first. */
export const CHOICES: Record<string, (string | string[])[]> = {
  Matrices: [
    each("order", "QSProjection3D::multiply", "QSProjection2D::multiply"),
    each("afterwards", "QSProjection3D::applyT", "QSProjection2D::applyT"),
    each("afterwards", "QSProjection3D::applyS", "QSProjection2D::applyS"),
    "QSProjection3D::applyR/afterwards",
    "QSProjection2D::applyViewport/afterwards",
    "QSProjection3D::applyViewport/afterwards",
    ...of("QSProjection3D::", "volume", "ortho", "frustum"),
    each("singular", "QSProjection3D::inv", "QSProjection2D::inv"),
  ],
  Views: [
    "QSProjection2D::QSProjection2D/initial",
    "QSProjection2D.IT/in-step",
    "QSProjection2D.world2DToCanvas3/depth",
    "QSProjection3D::QSProjection3D/from-above",
    "QSProjection3D.world2DToCanvas3/depth",
    "QSProjection3D.setProjection/composes",
    "QSProjection3D.setViewport/depth",
    "QSProjection3D.fit/fills",
    ...of("QSProjection3D.", "meaning", "eye", "dvector", "lvector", "bmin", "bmax"),
    "QSProjection.middle/centre",
    "QSProjection3D.middle/centre",
    "QSProjection.furthest/ties",
    ...of("QSProjection3D.", "corner", "left", "right"),
    of("QSProjection3D.", "in-front", "furthest", "nearest", "left", "right"),
    each("overridden", "QSProjection3D.world3DToCanvas3", "QSProjection2D.world3DToCanvas3"),
  ],
  Clipping: [
    "QSProjection2D.setClipRect/corners",
    of("QSProjection.", "boundary", "clipPoint2", "clipPoint3"),
    each("boundary", ...SEGMENT),
    "QSProjection::clipLine/area",
    ...["edge-order", "only-touching", "pieces", "gap", "room"].map((label) =>
      each(label, ...POLYGON),
    ),
    "QSProjection.clipPoly3/cube-argument",
  ],
  Polygons: [
    "QSProjection::isBottom/clockwise-2D",
    "QSProjection::normal/right-handed",
    "QSProjection::normal/diagonals",
    "QSProjection::normalize/no-direction",
    "QSProjection::pointInPoly/even-odd",
    "QSProjection::triangulate1/fan",
    "QSProjection::isFlat/fan",
    "QSProjection::isCorrect/finite-values",
    "QSProjection::pi/nearest",
  ],
  "Light and interpolation": [
    "QSProjection::QSProjection/light-off",
    "QSProjection.setLightParameters/normalizes",
    "QSProjection.setLightParameters/refuses",
    "QSProjection.shade/lambert",
    "QSProjection.shade/back-face",
    "QSProjection.shade/light-off",
    ...each("along-edges", ...VERTEX),
    each("inside", ...VERTEX),
  ],
  "Colours and gradients": [
    "QSGColor::QSGColor/opaque",
    "QSGFill::QSGFill/white",
    "QSGGradient::QSGGradient/presets",
    "QSGGradient.fill/blends",
    "QSGGradient.fill/gap",
    "toQString/format-QSGColor",
    "toQString/format-QSGFill",
    "toQString/format-QSGGradient",
  ],
  "Points and rectangles": [
    each("no-tolerance", "QSPt2f.equals", "QSPt3f.equals", "QSRectf.equals"),
    "QSPt2f.point/nearest",
    "QSRectf::QSRectf/second-first",
    "QSRectf.topLeft/corner",
    "QSRectf.bottomRight/corner",
    "QSRectf.setP1/keeps-opposite",
    "QSRectf.setTopLeft/keeps-opposite",
    "QSRectf.contains/border",
    "QSRectf.unite/bounding-box",
    "QSRectf.rect/rounds",
  ],
};
