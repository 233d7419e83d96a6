// A short editing session, which makes a server load the classes that a real one needs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';
import { createMessageConnection, type MessageConnection } from 'vscode-jsonrpc/node';

const TIMEOUT_MS = 120_000;
const uri = 'untitled:rehearsal.y';

/** It has the common declarations, conflicts of both kinds and a useless rule. */
const GRAMMAR = `%{ int yylex(void); %}
%define api.pure full
%expect 0
%union { int number; }
%token <number> NUMBER "number"
%token IF ELSE NAME
%type <number> sum
%left '+'
%%
statement: IF statement | IF statement ELSE statement | sum ';' | call | name ;
sum: sum '+' sum { $$ = $1 + $3; } | '-' sum %prec '+' { $$ = -$2; } | NUMBER ;
call: NAME arguments ; /* A comment. */
arguments: %empty | arguments NUMBER ;
name: NAME ;
unused: NAME ;
`;

/** Starts a server at low priority and takes it through the session. Rejects unless it exits well after that. */
export async function rehearse(
  java: string,
  args: string[],
  cwd: string,
  signal: AbortSignal,
): Promise<void> {
  // On a gentler signal the JVM would still write its archive.
  const child = spawn(java, args, { cwd, signal, killSignal: 'SIGKILL', windowsHide: true });
  const timeout = setTimeout(() => child.kill('SIGKILL'), TIMEOUT_MS);
  let log = '';
  child.stderr.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-1000)));
  const closed = once(child, 'close');
  lowerPriority(child.pid);

  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  // A broken session ends the server's input, and so the server, whose status then tells.
  edit(connection).catch(() => child.stdin.end());
  try {
    await closed;
  } finally {
    clearTimeout(timeout);
    connection.dispose();
  }
  if (child.exitCode !== 0) {
    throw new Error(`Java ended with ${child.exitCode ?? child.signalCode ?? 'an error'}. ${log}`.trim());
  }
}

function lowerPriority(pid: number | undefined): void {
  try {
    if (pid !== undefined) {
      setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
    }
  } catch {
    // The process has ended already, or has a lower priority than that.
  }
}

async function edit(server: MessageConnection): Promise<void> {
  const notifyAndAwaitDiagnostics = async (method: string, params: object) => {
    const published = new Promise((resolve) =>
      server.onNotification('textDocument/publishDiagnostics', resolve),
    );
    await server.sendNotification(method, params);
    await published;
  };
  const textDocument = { uri };
  const position = { line: 9, character: 11 };
  const range = { start: position, end: position };

  await server.sendRequest('initialize', {
    processId: process.pid,
    capabilities: {
      textDocument: {
        hover: { contentFormat: ['markdown'] },
        publishDiagnostics: { relatedInformation: true, versionSupport: true, tagSupport: { valueSet: [1] } },
      },
    },
    initializationOptions: { algorithm: 'lalr', severity: {} },
  });
  await server.sendNotification('initialized', {});
  await notifyAndAwaitDiagnostics('textDocument/didOpen', {
    textDocument: { uri, languageId: 'bison', version: 1, text: GRAMMAR },
  });
  await server.sendRequest('textDocument/hover', { textDocument, position });
  await server.sendRequest('textDocument/hover', { textDocument, position: { line: 11, character: 12 } });
  await server.sendRequest('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
  await notifyAndAwaitDiagnostics('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges: [{ range, text: 'NAME ' }],
  });
  await server.sendRequest('shutdown');
  await server.sendNotification('exit');
}
