import type { monaco } from "./monaco";

type Model = monaco.editor.ITextModel;

/** Keeps a model and React's copy of its text in step, without a late render undoing a keystroke. */
class ModelSync {
  private received: string | undefined;
  /** Texts typed into the model that have not come back from React yet, oldest first. */
  private underWay: string[] = [];
  private applying = false;

  constructor(private readonly model: Model) {}

  /** Returns whether the change was the user's, and so should be passed on. */
  typed(text: string): boolean {
    if (!this.applying) this.underWay.push(text);
    return !this.applying;
  }

  receive(text: string): void {
    if (text === this.received && text !== this.underWay.at(-1)) return;
    this.received = text;
    const echo = this.underWay.lastIndexOf(text);
    this.underWay = echo < 0 ? [] : this.underWay.slice(echo + 1);
    if (echo >= 0 || this.model.getValue() === text) return;
    // An edit rather than `setValue`, so that Undo brings the old text back.
    this.applying = true;
    this.model.pushStackElement();
    this.model.pushEditOperations([], [{ range: this.model.getFullModelRange(), text }], () => null);
    this.model.pushStackElement();
    this.applying = false;
  }
}

const syncs = new WeakMap<Model, ModelSync>();

export function syncOf(model: Model): ModelSync {
  const sync = syncs.get(model) ?? new ModelSync(model);
  syncs.set(model, sync);
  return sync;
}
