/** Made by the Vite plugin in src/tooling/tasks.ts. */
declare module 'virtual:tasks' {
  export const outlines: import('./task.ts').TaskOutline[];
  export const loaders: Map<string, () => Promise<{ default: import('./task.ts').Task }>>;
}
