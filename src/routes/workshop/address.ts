import { replaceState } from '$app/navigation';

export function changeAddress(address: URL): void {
  // eslint-disable-next-line svelte/no-navigation-without-resolve -- it is this page's own address
  replaceState(address, {});
}
