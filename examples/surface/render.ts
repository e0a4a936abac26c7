// Turns a height field into flat shapes on the canvas, back to front.
import {
  QSGColor,
  QSGFill,
  QSGGradient,
  QSProjection,
  QSProjection3D,
  QSPt2f,
  QSPt3f,
  QSRectf,
  toQSGGradient,
} from "qmath3d/kmatplot";

export interface Settings {
  azimuth: number;
  elevation: number;
  distance: number;
  perspective: boolean;
  light: boolean;
  lightAzimuth: number;
  ambient: number;
  directed: number;
  /** The height above which the surface is cut off. */
  level: number;
}

export interface Facet {
  points: QSPt2f[];
  /** Whether to draw the edge from each point to the next. */
  edges: boolean[];
  color: QSGColor;
  isBottom: boolean;
}

export interface Picture {
  walls: QSPt2f[][];
  gridLines: QSPt2f[][];
  labels: { at: QSPt2f; text: string }[];
  facets: Facet[];
}

export const WIDTH = 720;
export const HEIGHT = 600;

export const DEFAULTS: Settings = {
  azimuth: 35,
  elevation: 26,
  distance: 4,
  perspective: true,
  light: true,
  lightAzimuth: 85,
  ambient: 10,
  directed: 0,
  level: 0.8,
};

const CELLS = 32;
const MARGIN = 16;
const TICKS = [0.25, 0.5, 0.75];
const AXES = ["x", "y", "z"] as const;
const UNDERSIDE = new QSGFill(QSGFill.Solid, new QSGColor(226, 190, 160));
const GRADIENT: QSGGradient = toQSGGradient(
  "GFiveColors: Solid #5a3cb4, Solid #3282dc, Solid #32c8aa, Solid #e6dc46, Solid #f0643c",
);

/** A peak, a lesser hill and a hollow. */
function height(x: number, y: number): number {
  const bump = (cx: number, cy: number, width: number): number =>
    Math.exp(-((x - cx) ** 2 + (y - cy) ** 2) / width ** 2);
  return (
    0.3 + 0.69 * bump(0.36, 0.64, 0.2) + 0.36 * bump(0.76, 0.72, 0.14) - 0.28 * bump(0.6, 0.28, 0.2)
  );
}

function project(settings: Settings): QSProjection3D {
  const { azimuth, elevation, distance, perspective } = settings;
  const projection = new QSProjection3D();
  const canvas = new QSRectf(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN);
  projection.setView(azimuth, elevation, distance, perspective, canvas);
  // The light sinks with the viewer, so that the underside is lit too.
  const angle = QSProjection.degToRad(settings.lightAzimuth);
  const towardsLight = new QSPt3f(Math.sin(angle), -Math.cos(angle), Math.tanh(elevation / 15));
  projection.setLightParameters(towardsLight, settings.ambient, settings.directed);
  projection.setLight(settings.light);
  return projection;
}

function centre(points: QSPt3f[]): QSPt3f {
  const { x, y, z } = points.reduce((sum, p) => sum.plus(p));
  return new QSPt3f(x / points.length, y / points.length, z / points.length);
}

interface Patch {
  vertices: QSPt3f[];
  edges?: boolean[];
}

/** A cell that folds over on the canvas shows both sides, so it is drawn as two triangles. */
function unfolded(projection: QSProjection3D, cell: Patch): Patch[] {
  const corners = cell.vertices.map((p) => projection.world3DToCanvas3(p));
  if (QSProjection.isFlat(corners)) return [cell];
  return [0, 1].map((number) => {
    const triangle: Required<Patch> = { vertices: [], edges: [] };
    QSProjection.triangulate1(number, cell.vertices, 4, triangle.vertices, triangle.edges);
    return triangle;
  });
}

/** On a height field, what hides what depends only on distance across the floor. */
function backToFront(projection: QSProjection3D, perspective: boolean, patches: Patch[]): Patch[] {
  const { eye, dvector } = projection;
  const distanceOf = ({ vertices }: Patch): number => {
    const { x, y } = centre(vertices).minus(eye);
    return perspective ? x * x + y * y : x * dvector.x + y * dvector.y;
  };
  return patches
    .map((patch) => ({ patch, distance: distanceOf(patch) }))
    .sort((a, b) => b.distance - a.distance)
    .map(({ patch }) => patch);
}

function facets(projection: QSProjection3D, level: number, { vertices, edges }: Patch): Facet[] {
  // clipPoly3 cuts at z = 1, so the clip level is stretched up to there and back.
  const stretched = vertices.map(({ x, y, z }) => new QSPt3f(x, y, z / level));
  const clipped = projection.clipPoly3(stretched, edges);
  if (clipped.result === QSProjection.Rejected) return [];
  const kept = clipped.points.map(({ x, y, z }) => new QSPt3f(x, y, z * level));
  const points = kept.map((p) => projection.world3DToCanvas(p));

  const atVertices = vertices.map(({ z }) => GRADIENT.fill(z, new QSGFill()));
  const [fill] = QSProjection.clipVertexColors(vertices, [centre(kept)], atVertices);
  projection.shade(fill, QSProjection.normal(vertices), points, UNDERSIDE);
  const isBottom = QSProjection.isBottom(points);
  return [{ points, edges: clipped.edges, color: fill.color, isBottom }];
}

function surface(projection: QSProjection3D, { level, perspective }: Settings): Facet[] {
  const node = (i: number, j: number): QSPt3f =>
    new QSPt3f(i / CELLS, j / CELLS, height(i / CELLS, j / CELLS));
  const cells: Patch[] = [];
  for (let i = 0; i < CELLS; i++)
    for (let j = 0; j < CELLS; j++)
      cells.push({ vertices: [node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)] });
  return backToFront(projection, perspective, cells)
    .flatMap((cell) => backToFront(projection, perspective, unfolded(projection, cell)))
    .flatMap((patch) => facets(projection, level, patch));
}

function onCanvas(
  projection: QSProjection3D,
  from: QSPt3f,
  changes: Record<string, number>,
): QSPt2f {
  return projection.world3DToCanvas(Object.assign(from.clone(), changes));
}

/** The three walls that meet at the furthest corner, which never hide the surface. */
function axisBox(projection: QSProjection3D): Pick<Picture, "walls" | "gridLines"> {
  const back = projection.furthest();
  const box: ReturnType<typeof axisBox> = { walls: [], gridLines: [] };
  AXES.forEach((u, i) => {
    const v = AXES[(i + 1) % 3];
    const at = (s: number, t: number): QSPt2f => onCanvas(projection, back, { [u]: s, [v]: t });
    box.walls.push([at(0, 0), at(1, 0), at(1, 1), at(0, 1)]);
    for (const tick of TICKS)
      box.gridLines.push([at(tick, 0), at(tick, 1)], [at(0, tick), at(1, tick)]);
  });
  return box;
}

/** Labels along the edge through `corner`, if it is long enough and on the outline of the walls. */
function axisLabels(
  projection: QSProjection3D,
  walls: QSPt2f[][],
  axis: "x" | "y" | "z",
  corner: QSPt3f,
): Picture["labels"] {
  const at = (tick: number): QSPt2f => onCanvas(projection, corner, { [axis]: tick });
  const along = at(1).minus(at(0));
  if (Math.hypot(along.x, along.y) < 110) return [];
  const across = QSProjection.normalize(new QSPt3f(along.y, -along.x));
  const offsets = walls
    .flat()
    .map((p) => QSProjection.dotProduct(across, projection.map(p.minus(at(0)))));
  const side = [1, -1].find((sign) => offsets.every((offset) => sign * offset < 1));
  if (side === undefined) return [];
  const beside = (tick: number, gap: number): QSPt2f =>
    at(tick).plus(new QSPt2f(1.4 * side * gap * across.x, side * gap * across.y));
  return [
    ...TICKS.map((tick) => ({ at: beside(tick, 15), text: String(tick) })),
    { at: beside(0.5, 34), text: axis },
  ];
}

export function render(settings: Settings): Picture {
  const projection = project(settings);
  const box = axisBox(projection);
  const back = projection.furthest();
  const front = new QSPt3f(1 - back.x, 1 - back.y, back.z);
  const labels = AXES.flatMap((axis) =>
    axisLabels(projection, box.walls, axis, axis === "z" ? projection.left() : front),
  );
  return { ...box, labels, facets: surface(projection, settings) };
}
