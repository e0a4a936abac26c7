// Only this folder knows clang's format, which changes between its versions.
import type { Program } from "../model";
import { Clang, type Answers } from "./clang";
import { Context } from "./Context";
import { Declarations } from "./declarations";
import { preprocess } from "./preprocess";
import type { Toolchain } from "./toolchain";

/** An answer can name another type from outside, which takes another round. */
const ROUNDS = 3;

export async function readProgram(
  file: string,
  toolchain: Toolchain,
  scratch: string,
): Promise<Program> {
  const source = await preprocess(file, toolchain, scratch);
  const clang = new Clang(toolchain, source, scratch);
  const tree = await clang.tree();
  let answers: Answers = { types: new Map(), constants: new Map() };
  const [types, constants] = [new Set<string>(), new Set<string>()];
  const ported = new Set<string>();
  for (let round = 1; ; round++) {
    const context = new Context(source.unit, answers);
    const program = new Declarations(context, tree, ported).read(source.warnings);
    const [asked, known] = [types.size + constants.size, ported.size];
    for (const entity of program.entities)
      if (entity.kind === "class" && entity.name && entity.isPorted) ported.add(entity.qualified);
    context.types.questions.forEach((name) => types.add(name));
    context.questions.forEach((name) => constants.add(name));
    const hasQuestions = types.size + constants.size > asked;
    if (round > ROUNDS || (!hasQuestions && ported.size === known)) return program;
    if (hasQuestions) answers = await clang.ask([...types], [...constants]);
  }
}
