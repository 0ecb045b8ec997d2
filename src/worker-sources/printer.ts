import { printerJobs as jobs } from '../garment/print/printer-jobs.js';
import { exposeJobs } from '../pool/expose.js';

exposeJobs(jobs);

export type Jobs = typeof jobs;
