/** What `longhand eval` says, besides errors and notes. */
export const command = {
  'command.welcome': 'Type a calculation and press Enter. Type exit to leave.',
  'command.line': 'Line {line}: {message}',
  'command.encoding': 'This line is not in UTF-8 or UTF-16. Save the file as UTF-8.',
};
