import type { Command } from '../command.js';

export const commands: Record<string, () => Promise<{ command: Command }>> = {
  records: () => import('./records.js'),
  convert: () => import('./convert.js'),
  template: () => import('./template.js'),
  preview: () => import('./preview.js'),
  merge: () => import('./merge.js'),
};
