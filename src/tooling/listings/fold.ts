import ts from 'typescript';
import { isPlumbing, labelsIn, shownParameters } from './plumbing.ts';

/** A statement that a step lights: the one that did its work, or the head of the one around it. */
export interface Target {
  label: string;
  node: ts.Node;
  headOnly: boolean;
}

/** What a mark can point to. Reformatting changes neither their number nor their order. */
export function isLandmark(node: ts.Node): boolean {
  return (
    (ts.isStatement(node) && !ts.isBlock(node) && !ts.isEmptyStatement(node)) ||
    ts.isCaseOrDefaultClause(node)
  );
}

/** These differ from their machine only in what is seen of the work, or in room for scratch numbers. */
const SAME_MACHINE = /\bm\.(scratch|unbounded|unwatched)$/;

/** Writes code out again without its plumbing, and notes where each step was. */
export class PlumbingRemover {
  /** The landmarks that were written, in order. */
  readonly landmarks: ts.Node[] = [];
  readonly targets: Target[] = [];

  /** `functions` are those in the listing. */
  constructor(private readonly functions: ts.FunctionDeclaration[]) {}

  write(node: ts.Node): string {
    if (isLandmark(node)) this.landmarks.push(node);
    if (node.kind === ts.SyntaxKind.ExportKeyword) return '';
    if (ts.isCallExpression(node) && node.expression.getText() === 'call')
      return this.write(node.arguments[1]);
    if (ts.isCallExpression(node) && node.expression.getText() === 'finish')
      return `(${this.write(node.arguments[0])})`;
    if (ts.isPropertyAccessExpression(node) && SAME_MACHINE.test(node.getText()))
      return this.write(node.expression);
    if (ts.isTypeReferenceNode(node) && node.typeName.getText() === 'Routine' && node.typeArguments) {
      return `Routine<${node.typeArguments[0].getText()}>`;
    }
    if (ts.isIfStatement(node)) return this.writeIf(node);
    return this.writeChildren(node);
  }

  private writeIf(node: ts.IfStatement): string {
    const { expression, thenStatement, elseStatement } = node;
    const folded = [thenStatement, elseStatement].find((branch) => branch && isPlumbing(branch));
    if (!folded || !elseStatement) return this.writeChildren(node);
    this.light(folded, node, true);
    const condition = this.write(expression);
    if (folded === elseStatement) return `if (${condition}) ${this.write(thenStatement)}`;
    return `if (!(${condition})) ${this.write(elseStatement)}`;
  }

  private writeChildren(node: ts.Node): string {
    const source = node.getSourceFile().text;
    let text = '';
    let from = node.getStart();
    let before: ts.Node | undefined;
    const hidden = this.hiddenIn(node);
    node.forEachChild((child) => {
      if (hidden.includes(child)) {
        from = child.end;
        return;
      }
      if (!isPlumbing(child) || (ts.isBlock(child) && !ts.isBlock(node))) {
        text += source.slice(from, child.getStart()) + this.write(child);
        from = child.end;
        if (isLandmark(child)) before = child;
        return;
      }
      this.light(child, before ?? ts.findAncestor(node, isLandmark)!, !before);
      // The comments above and beside a folded statement go with it.
      text += source.slice(from, endOfComments(source, child.pos));
      if (!('statements' in node)) text += '{}';
      from = endOfComments(source, child.end);
    });
    return text + source.slice(from, node.end);
  }

  /** The parameters that only feed steps, and the arguments that are passed for them. */
  private hiddenIn(node: ts.Node): ts.Node[] {
    if (ts.isFunctionDeclaration(node)) return node.parameters.slice(shownParameters(node));
    if (!ts.isCallExpression(node)) return [];
    const callee = this.functions.find(({ name }) => name?.text === node.expression.getText());
    return callee ? node.arguments.slice(shownParameters(callee)) : [];
  }

  private light(plumbing: ts.Node, node: ts.Node, headOnly: boolean): void {
    for (const label of labelsIn(plumbing)) this.targets.push({ label, node, headOnly });
  }
}

function endOfComments(source: string, position: number): number {
  return ts.getTrailingCommentRanges(source, position)?.at(-1)?.end ?? position;
}
