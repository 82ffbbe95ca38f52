<!-- A calculation, read in the reader's language and passed on in plain form, which means the same in all. -->
<script lang="ts">
  import { Fault, type Problem } from '../../common/fault.ts';
  import type { Message } from '../../common/message.ts';
  import { read } from '../../expression/read/index.ts';
  import Alert from '../../player/Alert.svelte';
  import { preferences } from '../../site/preferences.svelte.ts';
  import { LONGEST_TEXT } from '../form.ts';

  interface Props {
    label: string;
    /** Whatever is typed gives way to these when they are set afresh, as by a preset. */
    settings: Record<string, string>;
    name: string;
    optional?: boolean;
    onchange: (plain: string) => void;
  }

  let { label, settings, name, optional = false, onchange }: Props = $props();

  const id = $props.id();
  const { speaker, lang } = $derived(preferences);
  let typed = $derived<{ text: string; problem?: Problem; notes?: Message[] }>({ text: settings[name] });

  function take(text: string): void {
    try {
      const { plain, notes } = optional && !text.trim() ? { plain: '', notes: [] } : read(text, lang);
      if (plain.length > LONGEST_TEXT) throw new Fault('limit', 'read.tooLong', { limit: LONGEST_TEXT });
      onchange(plain);
      typed = { text, notes };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      typed = { text, problem: error.problem };
    }
  }
</script>

<div class="labelled">
  <label for={id}>{label}</label>
  <input
    {id}
    class="field"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-invalid={Boolean(typed.problem)}
    bind:value={() => typed.text, (text) => (typed = { text })}
    onchange={() => take(typed.text)}
  />
  {#if typed.problem}<Alert problem={typed.problem} text={typed.text} {speaker} />{/if}
  {#each typed.notes ?? [] as { key, values }, i (i)}
    <p class="notice" role="status">{speaker.text(key, values)}</p>
  {/each}
</div>

<style>
  div {
    flex: 1 1 var(--basis, 18rem);
  }
  input {
    width: 100%;
    font-family: var(--mono);
    font-variant-ligatures: none;
  }
</style>
