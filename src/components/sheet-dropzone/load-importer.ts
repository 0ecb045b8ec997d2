import { lazily } from '../workbook-view/lazily.js';
import type { CreateImporter } from './importer.js';

/** The import code is fetched only where there is a schema, so that a plain drop stays small. */
export const loadImporter: CreateImporter = async (...parameters) =>
  (await lazily(import('../sheet-import/create-importer.js'))).createImporter(...parameters);
