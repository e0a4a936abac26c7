// Writes a picture as SVG. It has no background, and its greys show on white and on black.
import { QSGColor, toQString, type QSPt2f } from "qmath3d/kmatplot";
import { HEIGHT, WIDTH, type Facet, type Picture } from "./render";

const GREY = "#7d8590";

function position({ x, y }: QSPt2f): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function line(points: QSPt2f[]): string {
  return `M${points.map(position).join(" ")}`;
}

function hex({ r, g, b }: QSGColor, brightness = 1): string {
  return toQString(new QSGColor(r * brightness, g * brightness, b * brightness)).slice(0, 7);
}

function facet({ points, edges, color, isBottom }: Facet): string {
  const mesh = hex(color, 0.72);
  const area = `<path${isBottom ? ' class="bottom"' : ""} d="${line(points)}Z" fill="${hex(color)}"`;
  if (edges.every(Boolean)) return `${area} stroke="${mesh}"/>`;
  // An outline in the fill's own colour hides the seam between the two triangles of a cell.
  const drawn = points.map((p, i) => (edges[i] ? line([p, points[(i + 1) % points.length]]) : ""));
  return `${area} stroke="${hex(color)}"/><path d="${drawn.join("")}" stroke="${mesh}"/>`;
}

export function toSvg({ walls, gridLines, labels, facets }: Picture): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img">`,
    "<title>A lit, colour-graded surface, clipped at a level, in its axis box</title>",
    `<g class="box" stroke="${GREY}" stroke-linejoin="round" fill="${GREY}" fill-opacity="0.08">`,
    ...walls.map((wall) => `<path d="${line(wall)}Z"/>`),
    `<path d="${gridLines.map(line).join("")}" stroke-opacity="0.35"/>`,
    "</g>",
    '<g class="surface" fill="none" stroke-width="0.7" stroke-linejoin="round">',
    ...facets.map(facet),
    "</g>",
    `<g fill="${GREY}" font-family="sans-serif" font-size="14" text-anchor="middle">`,
    ...labels.map(
      ({ at, text }) => `<text transform="translate(${position(at)})" y="5">${text}</text>`,
    ),
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}
