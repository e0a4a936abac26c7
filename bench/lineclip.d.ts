declare module "lineclip" {
  export function clipPolygon(points: number[][], box: number[]): number[][];
}
