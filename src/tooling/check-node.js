// Runs by itself and imports nothing, so that an old Node gets as far as the message.
// The range is `engines` in package.json: what every package in the lock file accepts. A test holds them together.
const [major, minor] = process.versions.node.split('.').map(Number);

if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 13) || major >= 24)) {
  console.error(`Longhand cannot be built with Node.js ${process.versions.node}.`);
  console.error('It needs Node.js 20 (from 20.19), 22 (from 22.13), or 24 or later.');
  console.error('Install the current LTS version from https://nodejs.org/, then run this command again.');
  process.exit(1);
}
