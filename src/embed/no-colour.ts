/**
 * Stands in for d3-color in the widget. The renderer animates only position and opacity, but d3-transition
 * would bring the whole colour library to ask whether each value is a colour. None is.
 */
export function color(): null {
  return null;
}

export { color as cubehelix, color as hcl, color as hsl, color as lab, color as rgb };
