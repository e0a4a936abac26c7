import {
  acosf,
  atan2f,
  qAcos,
  qAtan2,
  qBound,
  qDegreesToRadians,
  qHypot,
  qSin,
  qTan,
  sinf,
} from "qmath3d";
import { MathUtils } from "three";
import { double } from "../../spec/core/types";
import { call } from "../call";
import { between } from "../scene";

const radians = between(-Math.PI, Math.PI);
const cosine = between(-1, 1);

// three.js leaves trigonometry to the engine, whose bits vary, so these rows have native Qt as peer.
export const rows = [
  call("qBound", [between(-50, 0), double, between(0, 50)], {
    ours: (min, value, max) => qBound(min, value, max),
    three: (min, value, max) => MathUtils.clamp(value, min, max),
    native: "qBound",
  }),
  call("qDegreesToRadians", [double], {
    ours: (angle) => qDegreesToRadians(angle),
    three: (angle) => MathUtils.degToRad(angle),
    native: "qDegreesToRadians",
  }),
  call("qHypot", [double, double], { ours: (x, y) => qHypot(x, y), native: "qHypot" }),
  call("qSin", [radians], { ours: (angle) => qSin(angle), native: "qSin" }),
  call("qTan", [radians], { ours: (angle) => qTan(angle), native: "qTan" }),
  call("qAcos", [cosine], { ours: (x) => qAcos(x), native: "qAcos" }),
  call("qAtan2", [double, double], { ours: (y, x) => qAtan2(y, x), native: "qAtan2" }),
  call("sinf", [radians], { ours: (angle) => sinf(angle), native: "sinf" }),
  call("acosf", [cosine], { ours: (x) => acosf(x), native: "acosf" }),
  call("atan2f", [double, double], { ours: (y, x) => atan2f(y, x), native: "atan2f" }),
];
