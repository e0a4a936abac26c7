// Draws the bytes of the larger types that have no class in the package. Qt checks some fields as it
// reads them, so those are valid, and the rest are random.
import {
  QT5_ON,
  QT6,
  BEFORE_QT6,
  RELEASES,
  outside,
  since as fromRelease,
  type Range,
  type Release,
} from "../../core/releases";
import type { Encoder, Kind } from "./Encoder";
import { drawBytes, latin1Hex } from "./format";
import { QT4_PIXMAPS } from "./gaps";

type Payload = Kind[2];

/** A black and white image of two pixels. */
const PNG =
  "89504e470d0a1a0a0000000d4948445200000002000000010103000000ceecedc900000006504c5445ffffff00000055c2d37e0000000a4944415408996338000000c200c1ee8097860000000049454e44ae426082";

const all =
  (...parts: Payload[]): Payload =>
  (out) =>
    parts.map((part) => part(out)).join("");
const any =
  (...parts: Payload[]): Payload =>
  (out) =>
    out.draw.pick(parts)(out);
const none: Payload = () => "";
const since =
  (version: number, part: Payload, before = none): Payload =>
  (out) =>
    (out.format[0] >= version ? part : before)(out);
const many =
  (item: Payload): Payload =>
  (out) =>
    out.list(() => item(out));
const fixed =
  (value: number, size = 4): Payload =>
  (out) =>
    out.word(value, size);
/** A whole number up to `most`. Small ones keep the recordings small. */
const upTo =
  (most: number, size = 4): Payload =>
  (out) =>
    out.word(out.draw.integer(0, most), size);
const doubles =
  (count: number): Payload =>
  (out) =>
    "00".repeat(count * (out.format[0] >= 12 && out.format[1] ? 4 : 8));
const string: Payload = (out) => out.text(out.draw.pick([null, "", "a", "bc"]));
const named =
  (text: string): Payload =>
  (out) =>
    out.text(text);
const bytesOf =
  (...choices: string[]): Payload =>
  (out) =>
    out.byteArray(latin1Hex(out.draw.pick(choices)));
const variant: Payload = (out) => out.variant(out.draw.pick(INNER));

const [byte, short, int] = [upTo(1, 1), upTo(1, 2), upTo(2)];
const color = all(fixed(1, 1), () => "ffff0a0a000000000000");
const image = any(
  fixed(0),
  all(fixed(1), () => PNG),
);
const pixmap: Payload = (out) =>
  (QT4_PIXMAPS.releases.includes(out.draw.release) ? fixed(0) : image)(out);

const gradient = (kind: number, shape: Payload): Payload =>
  all(
    fixed(15 + kind, 1),
    color,
    fixed(kind),
    since(9, all(int, int)),
    since(11, upTo(1)),
    many(all(doubles(1), color)),
    shape,
  );
const plainBrush = all(upTo(14, 1), color, since(9, doubles(9)));
const fancyBrush = all(
  any(
    gradient(0, doubles(4)),
    gradient(1, all(doubles(5), since(20, doubles(1)))),
    gradient(2, doubles(3)),
    all(fixed(24, 1), color, pixmap),
  ),
  since(9, doubles(9)),
);
const brush = any(plainBrush, fancyBrush);

const font = all(
  string,
  since(16, string),
  doubles(1),
  int,
  byte,
  since(16, short, byte),
  // The weight. Before it stands a character set, for which every Qt writes 0.
  since(20, fixed(400, 2), all(fixed(0, 1), fixed(50, 1))),
  byte,
  since(9, short),
  since(10, byte),
  since(11, all(int, int)),
  since(16, byte),
  since(17, byte),
  since(19, many(string)),
  since(21, many(all(fixed(0x6b65726e), int))),
  since(22, many(all(fixed(0x77676874), doubles(1)))),
);

const palette: Payload = (out) => {
  const roles = 17 + [10, 10, 10, 18, 21].filter((version) => out.format[0] >= version).length;
  return plainBrush(out).repeat(3 * roles - 1) + brush(out);
};

const iconImages = (out: Encoder): string =>
  out.list(() => all(fixed(1), () => PNG, string, int, int, int, upTo(1))(out));
const icon = since(
  9,
  any((out) => out.text(null), all(named("QPixmapIconEngine"), iconImages)),
  since(8, iconImages, image),
);

const bits: Payload = (out) => {
  const count = out.draw.integer(0, 20);
  const whole = drawBytes(out.draw, count >> 3);
  return out.word(count, out.format[0] < 20 ? 4 : 8) + whole + (count % 8 ? "01" : "");
};

const easingCurve = all(
  upTo(40, 1),
  fixed(0, 8),
  any(
    fixed(0, 1),
    all(fixed(1, 1), doubles(3), since(19, all(many(doubles(2)), many(doubles(5))))),
  ),
);

const [jsonArray, jsonObject] = [bytesOf("[]", "[1]"), bytesOf("{}", '{"a":1}')];
const jsonValue = any(
  ...[none, byte, doubles(1), string, jsonArray, jsonObject].map((part, kind) =>
    all(fixed(kind, 1), part),
  ),
  fixed(128, 1),
);

const point = all(int, int);
const region = any(fixed(0), all(fixed(24), fixed(10), fixed(1), point, fixed(5), fixed(5)));
const path = any(
  fixed(0),
  all(fixed(2), fixed(0), doubles(2), fixed(1), doubles(2), fixed(0), upTo(1)),
);
const cursor = any(
  upTo(21, 2),
  all(fixed(24, 2), fixed(1, 1), fixed(1), () => PNG, point),
  all(
    fixed(24, 2),
    fixed(0, 1),
    fixed(1),
    () => PNG,
    fixed(1),
    () => PNG,
    point,
  ),
);
const pen = all(
  since(9, all(short, byte), byte),
  doubles(1),
  brush,
  doubles(1),
  many(doubles(1)),
  since(9, doubles(1)),
  since(13, byte),
);
const zone = any(
  named("Europe/Berlin"),
  all(named("OffsetFromUtc"), named("Z"), fixed(900), string, string, fixed(0), string),
);

const BY_NAME = [0, 0, 0] as const;
const INNER: Kind[] = [
  ["int", 2, int],
  ["QFont", [64, 64, 4096], font],
  ["QTextLength", [78, 77, 4109], all(int, doubles(1))],
];

const WITH_PIXMAPS = outside(QT4_PIXMAPS.releases);
const WITH_JSON = fromRelease("5.15");

/** Each with the releases that stream it, unless all do. */
// prettier-ignore
const KINDS: [kind: Kind, releases?: Range][] = [
  ...INNER.slice(1).map((kind): [Kind] => [kind]),
  [["QBitArray", 13, bits]],
  [["QLocale", 18, named("de_DE")]],
  [["QRegExp", 27, all(string, byte, byte, byte)], BEFORE_QT6],
  [["QEasingCurve", 29, easingCurve]],
  [["signed char", [137, 40, 40], upTo(255, 1)], QT5_ON],
  [["QRegularExpression", [141, 44, 44], all(string, int)], QT5_ON],
  [["QJsonValue", [142, 45, 45], jsonValue], WITH_JSON],
  [["QJsonObject", [143, 46, 46], jsonObject], WITH_JSON],
  [["QJsonArray", [144, 47, 47], jsonArray], WITH_JSON],
  [["QJsonDocument", [145, 48, 48], any(jsonArray, jsonObject)], WITH_JSON],
  [["QByteArrayList", [146, 49, 49], many(bytesOf("", "a"))], QT5_ON],
  [["std::nullptr_t", [148, 51, 51], none], fromRelease("5.9")],
  [["QCborSimpleType", [149, 52, 52], upTo(23, 1)], fromRelease("5.12")],
  [["QCborValue", [150, 53, 53], bytesOf("\x05")], WITH_JSON],
  [["QCborArray", [151, 54, 54], bytesOf("\x81\x01")], WITH_JSON],
  [["QCborMap", [152, 55, 55], bytesOf("\xa1\x01\x02")], WITH_JSON],
  [["char16_t", [0, 0, 56], upTo(999, 2)], QT6],
  [["char32_t", [0, 0, 57], upTo(999)], QT6],
  [["QVariantPair", [0, 0, 58], all(variant, variant)], QT6],
  [["qfloat16", [0, 0, 63], upTo(0x4400, 2)], fromRelease("6.5")],
  [["QPixmap", [65, 65, 4097], image], WITH_PIXMAPS],
  [["QBrush", [66, 66, 4098], brush]],
  [["QPalette", [68, 68, 4100], palette]],
  [["QIcon", [69, 69, 4101], icon], WITH_PIXMAPS],
  [["QImage", [70, 70, 4102], image]],
  [["QRegion", [72, 72, 4104], region]],
  [["QBitmap", [73, 73, 4105], image], WITH_PIXMAPS],
  [["QCursor", [74, 74, 4106], cursor], WITH_PIXMAPS],
  [["QPen", [77, 76, 4108], pen]],
  [["QTextFormat", [79, 78, 4110], all(int, many(all(int, variant)))]],
  [["QMatrix", [80, 79, 0], doubles(6)], BEFORE_QT6],
  [["QColorSpace", [0, 87, 4119], bytesOf("")], fromRelease("5.15")],
  [["QPainterPath", BY_NAME, path]],
  [["QTimeZone", BY_NAME, zone], QT5_ON],
  [["QVersionNumber", BY_NAME, many(int)], QT5_ON],
  [["QList<QColor>", BY_NAME, many(color)]],
  [["QList<QStringList>", BY_NAME, many(many(string))]],
  [["QSet<int>", BY_NAME, (out) => out.list(() => int(out), out.draw.integer(0, 1))]],
  [["QPair<int,QString>", BY_NAME, all(int, string)]],
  [["QMap<QString,QVector3D>", BY_NAME, many(all(string, (out) => out.reals(3, "qreal")))]],
  [["QMap<QString,QList<QPointF> >", BY_NAME, many(all(string, many(doubles(2))))]],
  [["QMultiMap<int,int>", BY_NAME, many(all(int, int))], QT6],
  [["QHash<int,QVariant>", BY_NAME, many(all(int, variant))]],
];

const KINDS_BY_RELEASE = new Map(
  RELEASES.map((release) => [
    release,
    KINDS.filter(([, releases]) => releases?.includes(release) ?? true).map(([kind]) => kind),
  ]),
);

/** Those that this release can stream. */
export function opaqueKinds(release: Release): Kind[] {
  return KINDS_BY_RELEASE.get(release)!;
}
