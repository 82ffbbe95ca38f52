/** Made by the Vite plugin in src/tooling/lessons.ts. */
declare module 'virtual:lessons' {
  const outlines: import('./lesson.ts').Outline[];
  export default outlines;
}
