// The C++ addons that `npm run build:oracle` leaves in a checkout. The package ships none.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { RELEASES, type Release } from "../../../spec/core/releases";
import { CannotRun, messageOf } from "../errors";
import { packagePath } from "../files";
import { UNSUPPORTED, type Judge, type Outcome } from "../subject";
import { flatten, unflatten } from "./wire";

interface Addon {
  signatures: string[];
  qtVersion: string;
  glibc?: string;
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

function judgeOf(addon: Addon, name: string): Judge {
  const signatures = new Set(addon.signatures);
  return {
    name,
    glibc: addon.glibc,
    knows: (operation) => signatures.has(operation.judgedAs),
    run(operation, cases): Outcome[] {
      if (!signatures.has(operation.judgedAs)) return cases.map(() => UNSUPPORTED);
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

/** Loads whichever addons are built. */
export function loadOracle(load: (name: string) => unknown = loadAddon): Oracle {
  const oracle: Oracle = { real: {}, reference: {}, unusedVersions: [] };
  const reference = (name: string): Judge | undefined => {
    const addon = load(`reference-${name}`) as Addon | undefined;
    return addon && judgeOf(addon, "built-in reference");
  };
  for (const release of RELEASES) oracle.reference[release] = reference(release);
  oracle.kmatplot = reference("kmatplot");
  for (const addon of [load("qt5"), load("qt6")] as (Addon | undefined)[]) {
    if (!addon) continue;
    const release = RELEASES.find((candidate) => addon.qtVersion.startsWith(`${candidate}.`));
    if (release) oracle.real[release] = judgeOf(addon, `real Qt ${addon.qtVersion}`);
    else oracle.unusedVersions.push(addon.qtVersion);
  }
  return oracle;
}
