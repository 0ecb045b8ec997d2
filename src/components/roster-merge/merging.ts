// All that the tag needs only once it has a design and a roster.
export { planMerge } from '../../api/merge/plan.js';
export { previewPlayer } from '../../api/merge/preview-player.js';
export { writeZip } from '../../api/merge/write-zip.js';
