// The array operations. Each must give, for one point, what its scalar operation gives, so it has
// that operation's inputs and judges. Lengths, views and the scalar path are in test/batch.
import type { Operation } from "../core/model";
import { QT5_ON } from "../core/releases";
import { invoke, type Api, type Type } from "../core/types";
import { operation, type Qt } from "../qt/types";

const BATCHED =
  /^(QVector[23]D(\.|::)(length|normalized|dotProduct|crossProduct|normal|distanceTo\w+|project|unproject)\(|QMatrix4x4\.map(Vector)?\(QMatrix4x4,QVector3D)/;

function batchOf(scalar: Operation): Operation {
  const [owner, method] = scalar.name.split(/\.|::/);
  const namespace = owner === "QVector2D" ? "batch2D" : "batch3D";
  const overloaded = method === "normal" || method === "distanceToPlane";
  return operation(`${namespace}.${method}`, scalar.args, scalar.result as Type, {
    overload: overloaded ? String(scalar.args.length) : undefined,
    releases: QT5_ON,
    portOnly: true,
    judgedAs: scalar.signature,
    cpp: `${scalar.cpp}, in a loop`,
    draw: (draw) => [...scalar.draw(draw)],
    call: (api, ...built) => {
      const packed = built.map((arg, i) =>
        scalar.args[i].name.startsWith("QVector") ? Float32Array.from(arg as Qt.QtValue) : arg,
      );
      const out = new Float32Array(
        scalar.result.name === "number" ? 1 : 3 - Number(namespace === "batch2D"),
      );
      invoke(api[namespace], method, [...packed, out]);
      return out.length === 1 ? out[0] : scalar.result.build([...out], api as Api);
    },
  });
}

export function batches(scalars: readonly Operation[]): Operation[] {
  return scalars.filter(({ signature }) => BATCHED.test(signature)).map(batchOf);
}
