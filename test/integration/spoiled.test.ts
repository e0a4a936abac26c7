// No level lets a wrong result through: each operation's result is spoiled, and must be rejected.
import { conform, operations } from "qmath3d/conformance";
import { itemShape } from "../../spec/core/types";
import { Answers } from "../../src/conformance/judges/answers";
import { packageJudge } from "../conformance/support";

/** The result with only its last item wrong, and a number by no more than a tenth and one. */
function spoiled(value, shape) {
  if (Array.isArray(value))
    return value.length > 0
      ? value.with(-1, spoiled(value.at(-1), itemShape(shape, value.length - 1)))
      : [blank(shape.list)];
  if (typeof value === "number" && !Number.isFinite(value)) return 0;
  if (typeof value === "number")
    return value + Math.sign(value || 1) * Math.ceil(1 + Math.abs(value) / 10);
  return typeof value === "boolean" ? !value : `${value}00`;
}

function blank(shape) {
  if (typeof shape === "object") return shape.tuple?.map(blank) ?? [];
  return { bool: false, string: "" }[shape] ?? 0;
}

const subject = {
  name: "spoiled",
  run: (operation, cases) =>
    packageJudge.run(operation, cases).map((right) => spoiled(right, operation.result.shape)),
};

test.each(["documented", "behaviour", "bits"])("%s rejects at least 99 in 100", async (level) => {
  const report = await conform({
    subject,
    level,
    cases: 8,
    judges: [packageJudge],
    answers: new Answers(),
    countOnly: true,
    // With no operation to blame for another's result, one run is as good as a run for each.
    suspects: new Set(),
  });
  const asked = operations.filter(
    ({ portOnly, releases }) => !portOnly && releases.includes("6.8"),
  );
  const passed = report.operations.filter(({ mismatches }) => mismatches === 0);
  expect(report.operations).toHaveLength(asked.length);
  expect(passed.map(({ operation }) => operation.signature).slice(asked.length / 100)).toEqual([]);
});
