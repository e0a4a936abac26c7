// How QML chooses among forms of a function that differ in their number of parameters.
import { isVector3D, type QVector3D } from "../qt/vector/QVector3D";
import { argument, countOf, real } from "./arguments";
import { cppOf } from "./QmlValue";
import { QmlVector3d } from "./QmlVector3d";

/**
 * The longest form for which there are arguments. If some of those are `undefined` at the end, the
 * form for the rest is taken instead where it is shorter by one, or fits with no conversion at all.
 * A number always counts as converted, from double to float.
 */
function chosen(forms: readonly string[], args: readonly unknown[]): string {
  const longest = forms.findLast(({ length }) => length <= args.length) ?? forms[0];
  const exact = forms.find(({ length }) => length === countOf(args));
  if (!exact) return longest;
  const fits = [...exact].every((letter, i) => letter === "v" && isVector3D(cppOf(args[i])));
  return fits || longest.length === exact.length + 1 ? exact : longest;
}

/**
 * The arguments, converted for the form that QML calls. `forms` has a letter for each parameter, `v`
 * for a vector3d and `n` for a number, and the shortest form first.
 */
export function overload(
  member: string,
  forms: readonly string[],
  args: readonly unknown[],
): (QVector3D | number)[] {
  const form = chosen(forms, args);
  const left = args.length - form.length + 1;
  return Array.from(form, (letter, i) =>
    letter === "v" ? argument(QmlVector3d, member, args[i], left) : real(member, args[i], left),
  );
}
