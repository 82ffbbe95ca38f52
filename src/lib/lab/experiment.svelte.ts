import type { Problem } from '../common/fault.ts';
import type { Message } from '../common/message.ts';
import { departures, readForm, writeForm, type Choices, type Form, type Settings } from './form.ts';
import type { ExperimentName, Reply } from './report.ts';
import LabWorker from './worker.ts?worker';

/** One page of the lab: its settings, and the runs that answer to them. */
export class Experiment<S extends Settings, Result> {
  choices: Choices<S>;
  complaints = $state.raw<Message[]>([]);
  result = $state.raw<Result>();
  problem = $state.raw<Problem>();
  status = $state<'running' | 'done' | 'cancelled'>('running');
  progress = $state(0);
  /** Hears the query that would open the page as the reader has now set it. */
  onchange?: (query: string) => void;
  private worker?: Worker;

  constructor(
    readonly name: ExperimentName,
    readonly form: Form<S>,
  ) {
    const [[preset, settings]] = Object.entries(form.presets);
    this.choices = $state.raw({ preset, settings });
  }

  get settings(): S {
    return this.choices.settings;
  }

  /** The preset, while the runs are still its own. */
  get preset(): string | undefined {
    return this.arePassive(departures(this.form, this.choices)) ? this.choices.preset : undefined;
  }

  open(parameters: Map<string, string>): void {
    const { complaints, ...choices } = readForm(this.form, parameters);
    this.choices = choices;
    this.complaints = complaints;
    this.run();
  }

  choose(preset: string): void {
    this.choices = { ...this.choices, preset };
    this.change(this.form.presets[preset]);
  }

  change(changed: Partial<S>): void {
    this.choices = { ...this.choices, settings: { ...this.settings, ...changed } };
    this.complaints = [];
    this.onchange?.(writeForm(this.form, this.choices));
    if (!this.arePassive(Object.keys(changed))) this.run();
  }

  /** Each run has a new worker, so that what the last one compiled cannot sway its times. */
  run(): void {
    this.end('running');
    this.progress = 0;
    this.problem = undefined;
    const crash = (): void => this.hear({ type: 'refused', problem: { code: 'limit', key: 'error.worker' } });
    try {
      this.worker = new LabWorker();
      this.worker.onmessage = ({ data }) => this.hear(data);
      this.worker.onerror = crash;
      this.worker.postMessage({ name: this.name, settings: this.settings });
    } catch {
      crash();
    }
  }

  /** What was found so far stays, unless it still belongs to the run before. */
  cancel(): void {
    if (this.progress === 0) this.result = undefined;
    this.end('cancelled');
  }

  private hear(reply: Reply<Result>): void {
    if (reply.type === 'report') {
      this.result = reply.result;
      this.progress = reply.progress;
      return;
    }
    if (reply.type === 'refused') {
      this.problem = reply.problem;
      this.result = undefined;
    }
    this.end('done');
  }

  private end(status: typeof this.status): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.status = status;
  }

  private arePassive(names: string[]): boolean {
    return names.every((name) => this.form.passive?.includes(name));
  }
}
