import ts from 'typescript';

/** A node and all that is under it, in the order of the source. */
export function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  node.forEachChild((child) => void found.push(...descendants(child)));
  return found;
}

/** The labels of all the steps that are yielded in a piece of code. */
export function labelsIn(node: ts.Node): string[] {
  return descendants(node).filter(ts.isYieldExpression).flatMap(labelsOf);
}

function labelsOf({ expression }: ts.YieldExpression): string[] {
  const steps = expression ? branches(expression).filter(ts.isObjectLiteralExpression) : [];
  return steps.flatMap((step) => {
    const kinds = field(step, 'kind');
    if (kinds.includes('call')) return [];
    const lines = field(step, 'line');
    const labels = lines.length ? lines.flatMap((line) => line ?? kinds) : kinds;
    if (labels.every((label) => label !== undefined)) return labels;
    throw new Error(`Spell out the kind or line of this step as a string: ${step.getText()}`);
  });
}

/** Each value that a field may take: a string where it is spelt out. */
function field(step: ts.ObjectLiteralExpression, name: string): (string | undefined)[] {
  const property = step.properties.find((property) => property.name?.getText() === name);
  if (!property) return [];
  if (!ts.isPropertyAssignment(property)) return [undefined];
  return branches(property.initializer).map((value) =>
    ts.isStringLiteralLike(value) ? value.text : undefined,
  );
}

function branches(value: ts.Expression): ts.Expression[] {
  if (ts.isParenthesizedExpression(value) || ts.isAsExpression(value)) return branches(value.expression);
  return ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].flatMap(branches) : [value];
}

/** Whether a statement only reports on the work, or never runs while the work is watched. */
export function isPlumbing(node: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) {
    const { expression } = node;
    if (ts.isYieldExpression(expression)) return labelsOf(expression).length > 0;
    if (ts.isBinaryExpression(expression))
      return /^(m\.journal\.place|\w+\.scope)$/.test(expression.left.getText());
    return (
      ts.isCallExpression(expression) &&
      /^m\.(progress|tally|journal\.note)$/.test(expression.expression.getText())
    );
  }
  if (ts.isBlock(node)) {
    const forSteps =
      ts.isIfStatement(node.parent) && isWatched(node.parent) && node.parent.thenStatement === node;
    const work = node.statements.filter((statement) => !isPlumbing(statement));
    return (
      work.length < node.statements.length && work.every((rest) => forSteps && ts.isVariableStatement(rest))
    );
  }
  if (ts.isForOfStatement(node)) return isPlumbing(node.statement);
  if (!ts.isIfStatement(node)) return false;
  if (!node.elseStatement && (isShortcut(node) || isAside(node))) return true;
  return isPlumbing(node.thenStatement) && (!node.elseStatement || isPlumbing(node.elseStatement));
}

function isWatched(node: ts.IfStatement): boolean {
  return /^m\.watched\b(?!.*\|\|)/s.test(node.expression.getText());
}

function isShortcut(node: ts.IfStatement): boolean {
  return /^!m\.watched\b(?!.*\|\|)/s.test(node.expression.getText());
}

/** A routine that is run only to be seen: nothing takes its result. */
function isAside(node: ts.IfStatement): boolean {
  return isWatched(node) && node.thenStatement.getText().startsWith('yield* call(');
}

/** Whether a declared name is used within `scope`, but only by plumbing. */
export function servesPlumbing(name: ts.Node | undefined, scope: ts.Node): boolean {
  if (!name || !ts.isIdentifier(name)) return false;
  const uses = descendants(scope).filter(
    (node) => node !== name && ts.isIdentifier(node) && node.text === name.text,
  );
  return uses.length > 0 && uses.every((use) => ts.findAncestor(use, isPlumbing));
}

/** How many of a function's parameters are shown: those at the end that only feed its steps are not. */
export function shownParameters(node: ts.FunctionDeclaration): number {
  return node.parameters.findLastIndex(({ name }, index) => index === 0 || !servesPlumbing(name, node)) + 1;
}
