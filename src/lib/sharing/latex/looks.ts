/** A mark's look is read from the style sheets that the screen uses, so that the two cannot differ. */

/** The value of a CSS property, with its variables filled in. */
export type Look = (property: string) => string | undefined;
export type Looks = (tag: string, classes: string) => Look;

interface Rule {
  /** A tag or nothing, and then classes. */
  selector: string[];
  declarations: [string, string][];
}

function declarationsOf(block: string): [string, string][] {
  return [...block.matchAll(/([\w-]+):([^;]+);/g)].map(([, name, value]) => [name, value.trim()]);
}

function rulesOf(sheet: string): Rule[] {
  return [...sheet.replace(/\/\*.*?\*\//gs, '').matchAll(/([^{};]+)\{([^{}]*)\}/g)].flatMap(
    ([, selectors, block]) =>
      selectors
        .split(',')
        .map((selector) => ({ selector: selector.trim().split('.'), declarations: declarationsOf(block) })),
  );
}

/** Takes the text of theme.css and marks.css. Paper is always light. */
export function looksFrom(theme: string, marks: string): Looks {
  const light = rulesOf(theme).filter(({ selector }) => selector[0] === "[data-theme='light']");
  const weight = ({ selector }: Rule): number => 2 * selector.length + Number(selector[0] !== '');
  const rules = rulesOf(marks).sort((a, b) => weight(a) - weight(b));
  return (tag, classes) => {
    const names = classes.split(' ');
    const matching = rules.filter(
      ({ selector: [wanted, ...needed] }) =>
        (!wanted || wanted === tag) && needed.every((name) => names.includes(name)),
    );
    const values = new Map([
      ['color', 'var(--ink)'],
      ...[...light, ...matching].flatMap((rule) => rule.declarations),
    ]);
    const filled = (value?: string): string | undefined => {
      if (value === 'currentColor') return filled(values.get('color'));
      const [, name, fallback] = /^var\((--[\w-]+)(?:, *(.+))?\)$/.exec(value ?? '') ?? [];
      return name ? filled(values.get(name) ?? fallback ?? name) : value;
    };
    return (property) => filled(values.get(property));
  };
}
