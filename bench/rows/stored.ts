// Large files: a million points in a stream, and one long value in an INI file.
import { QDataStream, QVariant, QVector3D, readSettings, toSettingsValue } from "qmath3d";
import { Draw } from "../../spec/core/Draw";
import { nativeLoop } from "../native";
import { NATIVE, OURS, type Row } from "../row";

const POINTS = 1_000_000;
/** As escaped bytes, these floats make a value of 10 MB. */
const SETTINGS_POINTS = 280_000;

function floats(points: number): Float32Array {
  const draw = new Draw(1, "stored", "6.8");
  return new Float32Array(3 * points).map(() => draw.between(-100, 100));
}

function streaming(member: "readList" | "readPacked" | "writeList"): Row {
  return {
    name: `QDataStream.${member}, 1,000,000 QVector3D`,
    items: POINTS,
    bulk: true,
    targets: { [NATIVE]: member === "readPacked" ? 1 : 0.25 },
    prepare() {
      const xyz = floats(POINTS);
      const points = Array.from(
        { length: POINTS },
        (_, i) => new QVector3D(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]),
      );
      const write = (): Uint8Array => new QDataStream().writeList(points).bytes();
      const bytes = write();
      return {
        [OURS]:
          member === "writeList"
            ? write
            : () => new QDataStream(bytes)[member as "readList"](QVector3D),
        ...nativeLoop(
          member === "writeList" ? member : "readList",
          [],
          [],
          xyz,
          new Float32Array(xyz.length),
        ),
      };
    },
  };
}

export const rows: Row[] = [
  streaming("readList"),
  streaming("readPacked"),
  streaming("writeList"),
  {
    // A second for the value is 100 ns an item.
    name: "readSettings, each byte of a 10 MB value",
    items: 10_000_000,
    bulk: true,
    prepare() {
      const xyz = floats(SETTINGS_POINTS);
      const value = toSettingsValue(new QVariant(new Uint8Array(xyz.buffer)));
      const file = new TextEncoder().encode(`key=${value}\n`);
      return {
        [OURS]: () => readSettings(file),
        ...nativeLoop("readSettings", [], [], xyz, new Float32Array(xyz.length)),
      };
    },
  },
];
