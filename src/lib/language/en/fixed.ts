/** Fixed point. */
export const fixed = {
  'view.fixed.places': '{p|one=# place|other=# places} kept',

  'fixed.count':
    'Count the places of {x} after the point. Fixed point keeps {p|0=none|one=exactly one|other=exactly #}.',
  'fixed.pad':
    'It has {places|0=no places|one=only one place|other=only # places}, so pad it with {zeros|one=a zero|other=# zeros}: {result}. The value stays the same.',
  'fixed.leave':
    'It has {p|0=no places|one=one place|other=# places} already, so leave it as it is: {result}.',
  'fixed.too-long':
    'It has {places|one=one place|other=# places}, which is {extra} too many. It must be rounded, then cut.',
  'fixed.goes-on': 'Its digits go on past the last place kept, so it must be rounded, then cut.',
  'fixed.unpad': 'The zeros at the end would only make this longer to work out. Leave them off: {a} and {b}.',
};
