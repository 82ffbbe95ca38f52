/** The page's own fonts that a picture uses, as CSS that needs no other file. */
export async function fontsFor(picture: SVGElement): Promise<string> {
  const rules = [...document.styleSheets].flatMap(rulesOf).filter((rule) => rule instanceof CSSFontFaceRule);
  const needed = rules.filter((rule) => isUsed(rule, picture));
  // A font that cannot be had is left out, and the next in its list stands in.
  const faces = await Promise.all(needed.map((rule) => embedded(rule).catch(() => '')));
  return faces.join('\n');
}

function rulesOf(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return [...sheet.cssRules];
  } catch {
    // A browser extension's sheets cannot be read.
    return [];
  }
}

function isUsed({ style }: CSSFontFaceRule, picture: SVGElement): boolean {
  const family = style.getPropertyValue('font-family').replace(/["']/g, '');
  const ranges = (style.getPropertyValue('unicode-range') || 'U+0-10FFFF')
    .split(',')
    .map((range) => range.match(/[\da-f]+/gi)!.map((digits) => parseInt(digits, 16)));
  const isCovered = (character: string): boolean =>
    ranges.some(
      ([first, last = first]) => character.charCodeAt(0) >= first && character.charCodeAt(0) <= last,
    );
  return [...picture.querySelectorAll('text')].some(
    (text) => text.style.fontFamily.includes(family) && [...text.textContent].some(isCovered),
  );
}

async function embedded({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, path] = /url\("(.+?)"\)/.exec(cssText)!;
  const response = await fetch(new URL(path, parentStyleSheet?.href ?? document.baseURI));
  return response.ok ? cssText.replace(path, await dataAddress(await response.blob())) : '';
}

export function dataAddress(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}
