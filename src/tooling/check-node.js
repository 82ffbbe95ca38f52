// Runs by itself and imports nothing, so that an old Node gets as far as the message.
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Longhand needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  console.error('Install the current LTS version from https://nodejs.org/, then run this command again.');
  process.exit(1);
}

if (major === 21 || (major === 22 && minor < 12)) {
  console.warn(`Vite does not support Node.js ${process.versions.node}.`);
  console.warn('If the build fails, install the current LTS version from https://nodejs.org/.');
}
