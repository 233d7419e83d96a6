import * as vscode from 'vscode';

export const SECTION = 'viable';
export const JAVA_HOME = 'viable.java.home';

export function javaHome(): string {
  // The editor does not enforce a setting's declared type.
  const value = vscode.workspace.getConfiguration().get<unknown>(JAVA_HOME);
  return typeof value === 'string' ? value : '';
}

/** The whole section, so that a new setting of the server needs no code here. */
export function serverSettings(): unknown {
  return vscode.workspace.getConfiguration().get(SECTION);
}
