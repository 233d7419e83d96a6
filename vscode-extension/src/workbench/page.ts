import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/** The webview's document. It holds nothing of the grammar, and may load only its own script and style sheet. */
export function page(webview: vscode.Webview, folder: vscode.Uri): string {
  const nonce = randomBytes(16).toString('hex');
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Grammar workbench</title>
<link nonce="${nonce}" rel="stylesheet" href="${address('style.css')}">
</head>
<body><script nonce="${nonce}" src="${address('main.js')}"></script></body>
</html>`;
}
