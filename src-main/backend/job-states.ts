import type { Job } from './types.js';

export const isActive = ({ state }: Job): boolean => state === 'running' || state === 'stopping';
/** It is under way, or will be. */
export const isPending = (job: Job): boolean => isActive(job) || job.state === 'queued';
