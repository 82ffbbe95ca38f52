/** Marks, signs and the names of places. A list runs outward from the point. */
export const notation = {
  'mark.point': '.',
  'mark.group': ',',
  'mark.two-sentences': '{first} {second}',
  /** The way that long division is laid out: bracket, gallows, overline or inline. */
  'mark.long-division': 'bracket',
  /** The way that a period is marked: bar, brackets or dots. */
  'mark.period': 'bar',

  'sign.add': '+',
  'sign.subtract': '−',
  'sign.multiply': '×',
  'sign.divide': '÷',
  'sign.power': '^',
  'sign.negate': '−',
  'sign.radical': '√',
  'sign.factorial': '!',
  'sign.pi': 'π',

  'place.whole.heading': 'Units|Tens|Hundreds|Thousands|Ten thousands|Hundred thousands|Millions',
  'place.whole.the':
    'the units|the tens|the hundreds|the thousands|the ten thousands|the hundred thousands|the millions',
  'place.whole.to':
    'to the units|to the tens|to the hundreds|to the thousands|to the ten thousands|to the hundred thousands|to the millions',
  'place.whole.from':
    'from the units|from the tens|from the hundreds|from the thousands|from the ten thousands|from the hundred thousands|from the millions',
  'place.fraction.heading': 'Tenths|Hundredths|Thousandths|Ten-thousandths',
  'place.fraction.the': 'the tenths|the hundredths|the thousandths|the ten-thousandths',
  'place.fraction.to': 'to the tenths|to the hundredths|to the thousandths|to the ten-thousandths',
  'place.fraction.from': 'from the tenths|from the hundredths|from the thousandths|from the ten-thousandths',
  'place.numbered.heading': 'Column {n}',
  'place.numbered.the': 'column {n}',
  'place.numbered.to': 'to column {n}',
  'place.numbered.from': 'from column {n}',
  'place.cell-past-point.heading': 'Column {n} after the point',
  'place.cell-past-point.the': 'column {n} after the point',
  'place.cell-past-point.to': 'to column {n} after the point',
  'place.cell-past-point.from': 'from column {n} after the point',
  'place.past-point.heading': 'Place {n} after the point',
  'place.past-point.the': 'place {n} after the point',
  'place.past-point.to': 'to place {n}',
  'place.past-point.from': 'from place {n}',
};
