import { propsOfModel, rangeConverter } from "./language";
import { monaco } from "./monaco";

const COMMAND = "zodlab.fix";

monaco.editor.registerCommand(COMMAND, (_services, act: () => void) => act());
monaco.languages.registerCodeActionProvider(["typescript", "javascript", "yaml", "ini", "plaintext"], {
  provideCodeActions(model, selection) {
    const { fixes = [], text = "" } = propsOfModel.get(model) ?? {};
    const toRange = rangeConverter(model, text);
    const near = fixes.filter(({ ranges }) =>
      ranges.some((range) => {
        const { startLineNumber, endLineNumber } = toRange(range);
        return startLineNumber <= selection.endLineNumber && selection.startLineNumber <= endLineNumber;
      }),
    );
    const actions = near.map(({ title, act }) => ({
      title,
      kind: "quickfix",
      command: { id: COMMAND, title, arguments: [act] },
    }));
    return { actions, dispose: () => undefined };
  },
});
