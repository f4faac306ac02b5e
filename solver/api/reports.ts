// PDF and HTML reports, which are slow to load. Not for the page.
export type { ReportOptions } from '../report/options.js';
export { writeReport } from '../report/write.js';
