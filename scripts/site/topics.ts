// Sorts the site's exports and members into topics, by their names.
import { Comment, CommentTag, ReflectionKind, type Reflection } from "typedoc";

/** In the order in which they are shown. A name goes to the last that it matches. */
type Topics = Record<string, RegExp>;

const EXPORTS: Topics = {
  Vectors: /^QVector/,
  "Matrices and rotations": /^(QMatrix|QQuaternion)/,
  "2D geometry": /^Q(Point|Size|Margins|Rect|Line|Polygon|Transform)/,
  "Stored data": /^Q(DataStream|Variant)|Settings/,
  QML: /^(Qt$|Qml|toQml)/,
  "Array operations": /^batch/,
  Projections: /^(QSProjection|ClipResult)/,
  "Points and rectangles": /^QS(Pt|Rectf|Coord|Value)/,
  "Colours and fills": /^(QSG|toQS|FillStyle|GradientType)/,
  "Rounding and comparing": /^q(Round|Fuzzy|Is|Floor|Ceil|Abs|Min|Max|Bound)/,
  "Roots and trigonometry":
    /^(q(Sqrt|Hypot|Degrees|Radians|Sin|Cos|Tan|Asin|Acos|Atan)|a?(sin|cos|tan)2?f$)/,
};

const MEMBERS: Topics = {
  Components:
    /^([xyzw]|[xy][12]|p[12]|d[xy]|m\d\d|scalar|vector|at|rows?|column|width|height|size|left|top|right|bottom|(top|bottom)(Left|Right)|center|(const)?Data|copyDataTo|get\w+|type(Name)?|flags|value|middle)$/i,
  Setting: /^(set|fill$|reset$|optimize)/,
  "List of points":
    /^(append|prepend|insert|remove|replace|take|p(op|ush)_|putPoints|swap|res(ize|erve)|clear|count|empty|mid$|(const)?(first|last)|front|back|indexOf|(starts|ends)With)/i,
  Arithmetic:
    /^(plus|minus|negated|times|dividedBy|\w+Assign$|transpose|inverted|determinant|adjoint|conjugate|normalMatrix)/,
  "Measuring and normalizing":
    /^(length|normalize|distanceTo|manhattanLength|angle|unitVector|normalVector|pointAt|nearest|furthest)/,
  "Moving and scaling":
    /^(translate|scale|rotate|projectedRotate|shear|flip|move|adjust|margins|grown|shrunk|expanded|bounded)/,
  Cameras: /^(ortho|frustum|perspective|lookAt|viewport|fit)$/,
  Mapping: /^(map|project$|unproject|world|canvas|dataTo|mixedTo)/,
  "Overlap and clipping": /^(contains|intersect|unite|subtracted|clip|boundingRect)/,
  Lighting: /^(light|(ambient|directed)Light|shade)/,
  "State and format":
    /^(atEnd|byteOrder|bytes|errorString|floatingPoint|pos$|(reset)?status|seek|unknownTypeId|version)/i,
  Reading: /^(read|skip)/,
  Writing: /^write/,
  Comparing: /^(equals|notEquals|fuzzyEquals|is[A-Z])/,
  Converting: /^(to[A-Z]|eulerAngles|point$|rect$)/,
  "Copies, text and JSON":
    /^(clone|assign|className|valueOf|repr|toString|toJSON|toTuple|toVariant|\[iterator\])$/,
};

const [STATIC, CONSTANTS, TYPES] = ["Static functions", "Static constants", "Types"];

export const TOPIC_ORDER = [
  "Documents",
  "Constructors",
  "Properties",
  ...Object.keys(EXPORTS),
  ...Object.keys(MEMBERS).slice(0, -3),
  "*",
  ...Object.keys(MEMBERS).slice(-3),
  STATIC,
  CONSTANTS,
  TYPES,
];

function topicOf(reflection: Reflection): string | undefined {
  const among = (topics: Topics): string | undefined =>
    Object.keys(topics).findLast((topic) => topics[topic].test(reflection.name));
  const { Class, Interface, Method, Accessor, Module, TypeAlias } = ReflectionKind;
  if (reflection.parent?.kindOf(Module))
    return reflection.kindOf([Interface, TypeAlias]) ? TYPES : among(EXPORTS);
  if (!reflection.parent?.kindOf(Class)) return undefined;
  if (reflection.flags.isStatic) return reflection.kindOf(Method) ? STATIC : CONSTANTS;
  return reflection.kindOf([Method, Accessor]) ? among(MEMBERS) : undefined;
}

export function addTopic(reflection: Reflection): void {
  const topic = reflection.isDeclaration() && topicOf(reflection);
  if (!topic) return;
  // TypeDoc looks for a function's group on its signatures too.
  const holder = reflection.signatures?.[0] ?? reflection;
  holder.comment ??= new Comment();
  holder.comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: topic }]));
}
