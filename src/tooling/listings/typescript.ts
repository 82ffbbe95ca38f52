import { format } from 'prettier';
import ts from 'typescript';
import type { Marks, PackedFile } from '../../lib/listings/packed.ts';
import { narrowComments, paragraphsOf } from './comments.ts';
import { PlumbingRemover, isLandmark } from './fold.ts';
import { descendants, labelsIn, servesPlumbing } from './plumbing.ts';

const STYLE = { parser: 'typescript', printWidth: 60, singleQuote: true, objectWrap: 'collapse' } as const;

/**
 * The listing of a source file, or nothing if the file yields no step.
 * `shared` is the source of the parts that it shares with other routines, which follow its main generator.
 */
export async function readRoutine(source: string, shared: string[] = []): Promise<PackedFile | undefined> {
  const file = parse(source);
  const generators = file.statements.filter(ts.isFunctionDeclaration).filter((node) => node.asteriskToken);
  if (generators.flatMap(labelsIn).length === 0) return undefined;
  const main = generators.find(isExported) ?? generators[0];
  const files = [...shared.map(parse), file];
  const helpers = files.flatMap(({ statements }) =>
    statements.filter((node) => node !== main && isShown(node)),
  );

  const remover = new PlumbingRemover([main, ...helpers].filter(ts.isFunctionDeclaration));
  const parts = [
    remover.write(main),
    ...helpers.map((node) => `${commentOn(node)}\n${remover.write(node).trim()}`),
  ];
  const code = narrowComments(await format(parts.join('\n\n'), STYLE)).trimEnd();

  const shown = descendants(parse(code)).filter(isLandmark);
  const marks: Marks = {};
  for (const { label, node, headOnly } of remover.targets) {
    const lines = linesOf(shown[remover.landmarks.indexOf(node)], headOnly);
    marks[label] = [...new Set([...(marks[label] ?? []), ...lines])].sort((a, b) => a - b);
  }
  const lost = files.flatMap(labelsIn).find((label) => !Object.hasOwn(marks, label));
  if (lost) throw new Error(`In ${main.name?.text}, yield the step "${lost}" as a statement of its own.`);
  marks.return = returnLines(shown[0]);
  const essay = paragraphsOf(commentOn(main)).join('\n\n').replaceAll('`', '');
  return { code, marks, essay: essay || undefined };
}

function parse(source: string): ts.SourceFile {
  return ts.createSourceFile('routine.ts', source.replaceAll('\r\n', '\n'), ts.ScriptTarget.Latest, true);
}

function isExported(node: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;
}

/** Types are left out, and so is whatever only the plumbing uses. */
function isShown(node: ts.Statement): boolean {
  if (ts.isVariableStatement(node))
    return !node.declarationList.declarations.every(({ name }) => servesPlumbing(name, node.parent));
  return (
    (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && !servesPlumbing(node.name, node.parent)
  );
}

function commentOn(node: ts.Node): string {
  return node.getSourceFile().text.slice(node.pos, node.getStart()).trim();
}

/** A statement with a block lights only its head, as a whole lit loop would point at nothing. */
function linesOf(node: ts.Node, headOnly = false): number[] {
  const first = lineAt(node, node.getStart());
  if (ts.isFunctionDeclaration(node) || ts.isCaseOrDefaultClause(node) || ts.isClassDeclaration(node))
    return [first];
  const inner = descendants(node).slice(1);
  const body = inner.find(
    (part) => ts.isBlock(part) || ts.isCaseBlock(part) || (headOnly && isLandmark(part)),
  );
  const last = lineAt(node, body?.pos ?? node.end);
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** The last return of a value, or else the closing brace. */
function returnLines(main: ts.Node): number[] {
  const last = descendants(main)
    .filter(ts.isReturnStatement)
    .findLast((node) => node.expression && ts.findAncestor(node, ts.isFunctionLike) === main);
  return last ? linesOf(last) : [lineAt(main, main.end)];
}

function lineAt(node: ts.Node, position: number): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(position).line;
}
