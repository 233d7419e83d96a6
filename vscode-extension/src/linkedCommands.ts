import type { StaticFeature } from 'vscode-languageclient/node';

/** The only commands that a link in a hover may run. */
export const LINKED_COMMANDS = ['viable.explain'];

/** Tells the server which commands it may link to. */
export const announceCommands: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { viableCommands: LINKED_COMMANDS };
  },
  initialize: () => undefined,
  getState: () => ({ kind: 'static' }),
  clear: () => undefined,
};
