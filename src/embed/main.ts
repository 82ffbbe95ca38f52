import { mount } from 'svelte';
import '../lib/player/theme.css';
import Widget from './Widget.svelte';

mount(Widget, { target: document.body });
