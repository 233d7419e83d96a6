import * as vscode from 'vscode';
import { SECTION } from '../settings';
import { describeMethod, METHODS, overridden } from './methods';

const KEY = 'algorithm';

/** The status bar's item that shows the target method, and the command that sets it. */
export class MethodChoice implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('method', vscode.StatusBarAlignment.Right, 100.9);
  private readonly command = vscode.commands.registerCommand('viable.chooseMethod', () => this.choose());
  private used: string | undefined;

  constructor() {
    this.item.name = 'Viable: Target Method';
    this.item.command = 'viable.chooseMethod';
  }

  /** Shows the method that the server used for the active grammar, if there is one. */
  show(used: string | undefined): void {
    this.used = used;
    if (used === undefined) {
      this.item.hide();
      return;
    }
    const { text, tooltip } = describeMethod(used, chosen());
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.show();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, this.command).dispose();
  }

  private async choose(): Promise<void> {
    const current = chosen();
    const picked = await vscode.window.showQuickPick(
      METHODS.map(({ value, label, detail }) => ({
        value,
        label,
        description: value === current ? `${detail} (chosen)` : detail,
      })),
      {
        title: 'Target method',
        placeHolder:
          this.used !== undefined && this.used !== current
            ? overridden(this.used, current)
            : 'The kind of parser that your grammars are meant for',
      },
    );
    if (picked) {
      const settings = vscode.workspace.getConfiguration(SECTION);
      // A value in the workspace would hide one in the user's settings.
      const global = settings.inspect(KEY)?.workspaceValue === undefined;
      await settings.update(KEY, picked.value, global);
    }
  }
}

function chosen(): string {
  return vscode.workspace.getConfiguration(SECTION).get(KEY, 'lalr');
}
