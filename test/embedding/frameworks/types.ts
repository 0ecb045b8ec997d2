// Compiled, never run: what the package's types allow and refuse.
import { createPool, type Job, type JobContext, readWorkbook, type Value } from 'bobbin-elements';
import 'bobbin-elements/design-dropzone';
import 'bobbin-elements/roster-merge';
import 'bobbin-elements/sheet-dropzone';
import 'bobbin-elements/template-downloader';

const lengths = createPool(async (text: string, { progress }: JobContext) => {
  progress({ done: 1, total: 1 });
  return text.length;
});
export const one: number = await lengths.run('a');
export const many: number[] = await lengths.map(['a']);
// @ts-expect-error: the job takes a string.
lengths.run(1);

const bundled = createPool<Job<number, boolean>>('source');
// @ts-expect-error: the job gives a boolean.
export const wrong: string = await bundled.run(1);

export const value: Value = (await readWorkbook('a.csv')).sheets[0].value(0, 0);

const dropzone = document.createElement('design-dropzone');
dropzone.addEventListener('bobbin-load', ({ detail }) => detail.previews[0].url.trim());
dropzone.addEventListener('click', ({ clientX }) => clientX);
// @ts-expect-error: an error has no `url`.
dropzone.addEventListener('bobbin-error', ({ detail }) => detail.url);
export const element: HTMLElement = dropzone;
