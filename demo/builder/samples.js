/** The tags in the order of the tour, each with attributes that make it work on this page. */
export const SAMPLES = {
  'template-downloader': { catalog: 'kit/catalog.json' },
  'design-dropzone': { catalog: 'kit/catalog.json' },
  'sheet-dropzone': { schema: 'kit/roster.schema.json' },
  'roster-merge': { design: 'design', roster: 'roster' },
  'sheet-viewer': { src: 'generated/prices.xlsx' },
  'sheet-exporter': { src: 'generated/prices.xlsx' },
};

/** A file for each dropzone, whose colours and words show best once it holds one. */
export const SAMPLE_FILES = {
  'design-dropzone': 'kit/tee-design.svg',
  'sheet-dropzone': 'kit/roster-messy.csv',
};
