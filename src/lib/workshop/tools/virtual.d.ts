declare module 'virtual:compilers' {
  const manifest: import('./manifest.ts').Manifest;
  export default manifest;
}
