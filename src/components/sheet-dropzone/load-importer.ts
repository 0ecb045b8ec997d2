import type { CreateImporter } from './importer.js';

export const loadImporter: CreateImporter = () => Promise.reject(new Error('This build cannot import by a schema.'));
