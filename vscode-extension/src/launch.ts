/** Everything after `java` on the server's command line. */
export function serverArguments(jar: string): string[] {
  // The serial collector starts fastest and takes the least memory beside an editor.
  return ['-XX:+UseSerialGC', '-jar', jar, 'lsp', '--stdio'];
}
