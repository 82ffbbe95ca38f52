/** Made by the Vite plugin in src/tooling/listings.ts. */
declare module 'virtual:listings' {
  const files: import('./packed.ts').PackedFiles;
  export default files;
}
