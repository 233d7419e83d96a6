import * as vscode from 'vscode';
import type { Server } from './server';

const SCHEME = 'viable-explanation';
const LINE_REFERENCE = /\(line (\d+)\)/g;

interface ExplainParams {
  textDocument: { uri: string };
  position?: { line: number; character: number };
}

/** The "Explain Conflicts" command, which opens the server's explanation as read-only text beside the grammar. */
export function registerExplanations(server: Server): vscode.Disposable[] {
  const texts = new Map<string, string>();
  const changed = new vscode.EventEmitter<vscode.Uri>();

  async function explain(params = paramsAtCursor()): Promise<void> {
    const result = params && (await server.request<{ text: string }>('viable/explain', params));
    if (!params || !result) {
      void vscode.window.showInformationMessage('Open a grammar to have its conflicts explained.');
      return;
    }
    const grammar = params.textDocument.uri;
    const uri = vscode.Uri.from({
      scheme: SCHEME,
      path: `${vscode.Uri.parse(grammar).path} (conflicts)`,
      query: grammar,
    });
    texts.set(uri.query, result.text);
    changed.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preview: true });
  }

  return [
    vscode.Disposable.from(changed),
    vscode.commands.registerCommand('viable.explain', explain),
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent: (uri) => texts.get(uri.query) ?? 'Run "Viable: Explain Conflicts" again.',
    }),
    vscode.languages.registerDocumentLinkProvider({ scheme: SCHEME }, { provideDocumentLinks: linesAsLinks }),
  ];
}

function paramsAtCursor(): ExplainParams | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) {
    return undefined;
  }
  const { line, character } = editor.selection.active;
  return { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
}

function linesAsLinks(document: vscode.TextDocument): vscode.DocumentLink[] {
  const grammar = vscode.Uri.parse(document.uri.query);
  return [...document.getText().matchAll(LINE_REFERENCE)].map(
    ({ index, 0: whole, 1: line = '' }) =>
      new vscode.DocumentLink(
        new vscode.Range(document.positionAt(index), document.positionAt(index + whole.length)),
        grammar.with({ fragment: `L${line}` }),
      ),
  );
}
