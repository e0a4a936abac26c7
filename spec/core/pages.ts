// The public pages that documented clauses rest on.
export const QVECTOR2D_PAGE = "QVector2D Class, Qt 6 documentation";
export const QVECTOR3D_PAGE = "QVector3D Class, Qt 5.14 documentation";
export const QT4_QVECTOR3D_PAGE = "QVector3D Class, Qt 4.8 documentation";
export const QSPROJECTION_PAGE = "QSProjection Class Reference, KMatplot 0.4 documentation";
