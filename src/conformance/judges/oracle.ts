// The C++ addons that `npm run build:oracle` leaves in a checkout. The package ships none.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { RELEASES, type Release } from "../../../spec/core/releases";
import { CannotRun, messageOf } from "../errors";
import { ABSENT, type Outcome } from "../subjects/subject";
import { packagePath } from "../support/files";
import type { Judge } from "./judge";
import { flatten, unflatten } from "./wire";

interface Addon {
  /** Lines: the Qt version, the glibc version, then each signature. */
  description: string;
  run(signature: string, args: Float64Array, count: number): Float64Array;
}

/** The native judges that are built. All lists are empty outside a checkout. */
export interface Oracle {
  /** Each real Qt that is one of the spec's releases. */
  real: Partial<Record<Release, Judge>>;
  /** The project's own C++ model of each release's vectors, points and scalars. */
  reference: Partial<Record<Release, Judge>>;
  /** The project's own C++ model of KMatplot. */
  kmatplot?: Judge;
  /** The version of each real Qt that is none of the releases, and so judges nothing. */
  unusedVersions: string[];
  /** @internal Those builds themselves, in the same order. */
  unused: Judge[];
}

function loadAddon(name: string): Addon | undefined {
  const path = packagePath(`build/oracle/Release/${name}.node`);
  try {
    return existsSync(path) ? createRequire(path)(path) : undefined;
  } catch (error) {
    throw new CannotRun(
      `The oracle does not load; run "npm run build:oracle". ${messageOf(error)}`,
    );
  }
}

function judgeOf(addon: Addon): Judge {
  const [qtVersion, glibc, ...bound] = addon.description.split("\n");
  const signatures = new Set(bound);
  return {
    name: qtVersion ? `real Qt ${qtVersion}` : "built-in reference",
    glibc: glibc || undefined,
    knows: (operation) => signatures.has(operation.judgedAs),
    run(operation, cases): Outcome[] {
      if (!signatures.has(operation.judgedAs)) return cases.map(() => ABSENT);
      const numbers: number[] = [];
      for (const args of cases)
        operation.args.forEach(({ shape }, i) => flatten(shape, args[i], numbers));
      return unflatten(
        operation.result.shape,
        addon.run(operation.judgedAs, new Float64Array(numbers), cases.length),
        cases.length,
      );
    },
  };
}

/** The installed Qt 5 and Qt 6, then the fetched builds, which are the measured ones and so win. */
const QT_ADDONS = ["qt5", "qt6", ...RELEASES.map((release) => `qt${release}`)];

/** Loads whichever addons are built. */
export function loadOracle(load: (name: string) => Addon | undefined = loadAddon): Oracle {
  const oracle: Oracle = { real: {}, reference: {}, unusedVersions: [], unused: [] };
  const judge = (name: string): Judge | undefined => {
    const addon = load(name);
    return addon && judgeOf(addon);
  };
  // A reference serves until the next release in which something that it models changes.
  let reference: Judge | undefined;
  for (const release of RELEASES)
    oracle.reference[release] = reference = judge(`reference-${release}`) ?? reference;
  oracle.kmatplot = judge("reference-kmatplot");
  const wanted = process.env.QMATH3D_USE_QT || "1";
  if (wanted === "0") return oracle;
  for (const real of QT_ADDONS.flatMap((name) => judge(name) ?? [])) {
    const version = real.name.split(" ").at(-1)!;
    const release = RELEASES.find((candidate) => version.startsWith(`${candidate}.`));
    if (wanted !== "1" && !wanted.split(",").includes(release ?? "")) continue;
    if (release) {
      oracle.real[release] = real;
    } else {
      oracle.unusedVersions.push(version);
      oracle.unused.push(real);
    }
  }
  return oracle;
}
