/** Labels in the pictures of loading, printing and changing base. */
export const captions = {
  'storage.text': 'text',
  'storage.code': 'code',
  'storage.cell': 'cell',
  'storage.copy': 'copy',
  'storage.typed': 'Typed: {typed}',
  'storage.negative': 'Sign: negative',
  'storage.digits': 'Digits: {text}',
  'storage.places': 'Places: {count}',
  'storage.zeros': 'Zeros to follow: {count}',
};
