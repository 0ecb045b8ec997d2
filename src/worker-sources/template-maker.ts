import { exposeJobs } from '../pool/expose.js';
import type { JobContext } from '../pool/protocol.js';
import { makeTemplate, type TemplateJob } from '../garment/template/make-template.js';

const jobs = {
  make: (job: TemplateJob, { progress }: JobContext): ReturnType<typeof makeTemplate> => makeTemplate(job, progress),
};
exposeJobs(jobs);
export type Jobs = typeof jobs;
