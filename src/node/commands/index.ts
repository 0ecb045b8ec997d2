import type { Command } from '../command.js';

export const commands: Record<string, () => Promise<{ command: Command }>> = {
  template: () => import('./template.js'),
  preview: () => import('./preview.js'),
};
