/** Comparing whole numbers. {place} is “Tens”. */
export const compare = {
  'compare.start': 'Which is larger, {a} or {b}? Look at their lengths first.',
  'compare.start-subtract': 'We can only take the smaller from the larger, so first compare {a} and {b}.',
  'compare.longer':
    '{larger} has {more|one=# digit|other=# digits} and {smaller} has only {fewer}. The longer number is the larger.',
  'compare.more-cells':
    '{larger} fills {more|one=# cell|other=# cells} and {smaller} only {fewer}. The longer number is the larger.',
  'compare.same-cells':
    'Both fill {digits|one=# cell|other=# cells}, so look from the left for the first difference.',
  'compare.reaches-higher':
    'The first {wide|1=cell|other=digit} of {larger} stands in a higher place than that of {smaller}, so it is the larger.',
  'compare.same-length':
    'Both have {digits|one=# digit|other=# digits}, so look from the left for the first difference.',
  'compare.same-reach':
    'Both begin in the same {wide|1=column|other=place}, so look from the left for the first difference.',
  'compare.tie': '{place}: {x} and {y} are the same, so this column decides nothing.',
  'compare.differs':
    '{place}: {x} {sign} {y}. Nothing further right can outweigh that, so {larger} is the larger.',
  'compare.equal': 'Every {wide|1=cell|other=digit} is the same, so the numbers are equal.',
};
