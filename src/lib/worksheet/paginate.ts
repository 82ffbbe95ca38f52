import { planPages } from './page-breaks.ts';

/** In pixels: the text of a Letter page, which is shorter than A4's, less a little for rounding. */
const PAGE = (248 * 96) / 25.4;

/** Measures a sheet at the width that it is printed at, and marks where its pages start. */
export function paginate(sheet: HTMLElement): void {
  for (const marked of sheet.querySelectorAll('[data-new-page]')) marked.removeAttribute('data-new-page');
  sheet.toggleAttribute('data-measured', true);
  const topOf = (element: Element): number => element.getBoundingClientRect().top;
  // A section's instruction goes with its first row, and the heading with the first of all.
  const rows = [...sheet.querySelectorAll('h3, li + li')]
    .filter((each) => each.matches('h3') || topOf(each) > topOf(each.previousElementSibling!))
    .slice(1);
  const { top, bottom } = sheet.getBoundingClientRect();
  const edges = [top, ...rows.map(topOf), bottom];
  sheet.toggleAttribute('data-measured', false);
  const { zoom, breaks } = planPages(
    edges.slice(1).map((edge, at) => edge - edges[at]),
    PAGE,
  );
  sheet.style.setProperty('--zoom', String(zoom));
  for (const row of breaks) rows[row - 1].toggleAttribute('data-new-page', true);
}
