/** Multiplication. {place}, {to} and {the} are forms of a column's name, as in “Tens”. */
export const multiply = {
  'option.multiply': 'Multiply by',
  'option.multiply.rows': 'Long multiplication',
  'option.multiply.grid': 'Grid',
  'option.multiply.convolution': 'Convolution',
  'option.multiply.small': 'Small multiplier',
  'option.multiply.repeated': 'Shift and add',
  'option.multiply.karatsuba': 'Karatsuba',
  'option.multiply.fft': 'FFT',

  'multiply-rows.start':
    'Multiply {a} by each {wide|1=cell|other=digit} of {b} in turn, one row for each. Then add the rows.',
  'multiply-rows.start-one': 'Multiply each {wide|1=cell|other=digit} of {a} by {b}, starting on the right.',
  'multiply-rows.first-row': 'Start a row for {a} {times} {y}.',
  'multiply-rows.next-row':
    'Next, {a} {times} {y}. This {wide|1=cell|other=digit} stands in {the}, so its row starts {shift|one=one column|other=# columns} to the left.',
  'multiply-rows.last-carry':
    'No {wide|1=cells|other=digits} are left to multiply, so the carry {carry} goes at the front of the row.',
  'multiply-rows.row': 'The row is done: {a} {times} {y} = {row}.',
  'multiply-rows.shifted-row':
    'The row is done: {a} {times} {y} = {row}. With its shift it is worth {worth}.',
  'multiply-rows.zero-row': 'Anything times zero is zero, so this row is just {row}.',
  'multiply-rows.add': 'Now add the {rows|one=row|other=# rows}, one column at a time.',
  'multiply-rows.add-page':
    'Add {rows|one=this row|other=these # rows} to the total so far, one column at a time.',

  'multiply.worth': 'Here {digits} is really {parts}.',

  'multiply-grid.start':
    'The product is the area of a rectangle. Cut its sides by place: {across} along the top, and {down} down the side.',
  'multiply-grid.area': 'The area of this piece is {parts} = {area}.',
  'multiply-grid.shifted-area': 'Since {digits} = {product}, the area of this piece is {parts} = {area}.',
  'multiply-grid.row': 'Add up the row for {part}: {areas} = {row}.',
  'multiply-grid.sum': 'Together the rows fill the whole rectangle: {rows} = {product}.',
  'multiply-grid.one-row': 'This one row is the whole rectangle, so the product is {product}.',

  'multiply-small.start':
    '{k} fits in one machine integer, so multiply each {wide|1=cell|other=digit} of {a} by the whole of it, starting on the right.',
  'multiply-small.long-carry':
    'The carry is too long for one {wide|1=cell|other=digit}: {carry} = {rest} {times} {base} + {digit}. Write {digit}, and go on with {rest}.',

  'multiply-repeated.start':
    'Multiply {a} by {b} with additions alone. Each {wide|1=cell|other=digit} of {b} says how many to make. The total starts at 0.',
  'multiply-repeated.shift': 'Shift one {wide|1=cell|other=place} left, to {shifted}.',
  'multiply-repeated.digit':
    'The {wide|1=cell|other=digit} in {the} is {y}, so add {shifted} {wanted|1=once|2=twice|other=# times}.',
  'multiply-repeated.zero': 'The {wide|1=cell|other=digit} in {the} is {y}, so there is nothing to add.',
  'multiply-repeated.add': 'Addition {count} of {wanted}: {original} + {shifted} = {product}.',
  'multiply-repeated.so-far':
    'That {wide|1=cell|other=digit} is done. The total now holds {a} {times} {done} = {product}.',

  'multiply-convolution.start':
    'Multiply each {wide|1=cell|other=digit} of {a} by each {wide|1=cell|other=digit} of {b}, and add the products up in columns. Carry nothing until the end.',
  'multiply-convolution.first': '{x} {times} {y} = {product}. All of it goes {to}, with no carry.',
  'multiply-convolution.more':
    '{x} {times} {y} = {product}. It goes {to}, where {before} + {product} = {after}.',
  'multiply-convolution.wide':
    '{x} {times} {y} = {product}. A product in this base can outgrow a machine number, so {low} goes {to} and {high} to the next.',
  'multiply-convolution.row': 'The row for {y} is done. The next row starts one column further left.',
  'multiply-convolution.last-row':
    'The row for {y} is done, and it was the last. Every column now holds its sum.',
  'multiply-convolution.full':
    'After {rows} rows, one more could take a column past 2⁵³, where a machine number stops being exact. So carry now.',
  'multiply-convolution.settled':
    'Each column {wide|1=fits in a cell|other=holds one digit} again, so there is room for more rows.',

  'carry-columns.start':
    'The column sums are {sums}. Now carry, from the right, so that each {wide|1=fits in a cell|other=keeps one digit}.',
  'carry-columns.split': '{place}: {total} = {carry} {times} {base} + {digit}. Write {digit}.',
  'carry-columns.carry': '{place}: of {total}, keep {digit} and carry {carry} {to}.',

  'note.unfit.multiply':
    'The method “{method}” needs smaller numbers than these, so the default method was used.',
};
