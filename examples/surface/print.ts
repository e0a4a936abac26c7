// Prints the picture as SVG: npx tsx print.ts > surface.svg
import { DEFAULTS, render } from "./render";
import { toSvg } from "./svg";

process.stdout.write(toSvg(render(DEFAULTS)));
