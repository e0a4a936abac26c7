import { QVECTOR2D_PAGE, QVECTOR3D_PAGE } from "../../core/pages";
import { vector2D, vector3D, vector4D, type Numbers, type Qt } from "../types";

/** What a clause needs to be written once for all three vector classes. */
export interface VectorKind {
  name: string;
  size: number;
  type: Numbers<Qt.QtValue>;
  /** The page that documents the class. What QVector4D does is observed. */
  page?: string;
  /** A vector of this size: the numbers given, cut or filled with zeros. */
  v(...components: number[]): number[];
}

function kind(size: number, type: Numbers<Qt.QtValue>, page?: string): VectorKind {
  return {
    name: type.name,
    size,
    type,
    page,
    v: (...components) => [...components, 0, 0, 0, 0].slice(0, size),
  };
}

export const VECTOR_KINDS = [
  kind(2, vector2D, QVECTOR2D_PAGE),
  kind(3, vector3D, QVECTOR3D_PAGE),
  kind(4, vector4D),
];

/** Qt's pages speak only of finite components, so no documented clause applies to others. */
export function finite(...vectors: number[][]): boolean {
  return vectors.every((vector) => vector.every(Number.isFinite));
}

/** The page that documents a class, if one does. */
export function pageOf(className: string): string | undefined {
  return VECTOR_KINDS.find(({ name }) => name === className)?.page;
}
