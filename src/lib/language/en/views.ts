/** Titles and labels inside the views, and the sentences of a list’s links. */
export const views = {
  'view.paper': 'On paper',
  'view.array': 'Reversed array',
  'view.array.hint': 'units first, at index 0',
  'view.prefixed': 'Array with its length',
  'view.prefixed.hint': 'length in cell 0, then the units',
  'view.forward': 'Array in writing order',
  'view.forward.hint': 'top digit first, at index 0',
  'view.list': 'Doubly linked list',
  'view.list.hint': 'the units are at the tail',
  'view.list.head': 'head',
  'view.list.tail': 'tail',
  'view.array.hint-point': 'lowest place first, at index 0',
  'view.prefixed.hint-point': 'length in cell 0, then the lowest place',
  'view.list.hint-point': 'the lowest place is at the tail',
  'view.code': 'Code',
  'view.empty': 'empty',
  'view.places': '{n|one=# place|other=# places}',
  'view.no-digits': 'No digits are being worked on in this step.',
  'view.no-paper': 'Nothing is written down in this step.',
  'view.no-calculation': 'There is nothing to draw until the calculation can be worked out.',
  'view.no-strip': 'This view fills in when its part of the work is under way.',
  'push.make': 'Make a new node for the digit {digit}. It is not part of {name} yet: only p points to it.',
  'push.point':
    'Point the new node’s {toward} at the node where {end} points. Now the new node leads into the list.',
  'push.point-nowhere':
    'The list is empty, so {end} points nowhere, and neither does the new node’s {toward}.',
  'push.point-back':
    'Point the {back} of the old {end} at the new node, so that the list can be walked both ways.',
  'push.alone': 'The new node is the only one, so it is at both ends. Point {other} at it.',
  'push.join':
    'Last, point {end} at the new node. The {digit} is now part of {name}, and no other node had to move.',
};
