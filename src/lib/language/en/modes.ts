export const modes = {};
