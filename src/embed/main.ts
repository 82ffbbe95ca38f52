import { flushSync, mount } from 'svelte';
import '../lib/player/theme.css';
import Widget from './Widget.svelte';

mount(Widget, { target: document.body });
// So that it is listening by the time the unpacker passes on a host's early messages.
flushSync();
