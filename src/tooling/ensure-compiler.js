import { spawnSync } from 'node:child_process';
import { fail } from './commands.js';
import { installDebianPackage, isRootOnDebian } from './debian.js';

if (spawnSync('g++', ['--version']).status !== 0) {
  console.log('The C++ listings and the workshop are tested with g++, which was not found.');
  if (!(isRootOnDebian() && installDebianPackage('g++'))) {
    fail(
      'Install g++ (Debian, Ubuntu: "sudo apt-get install g++"; macOS: "xcode-select --install") and try again.',
    );
  }
}
