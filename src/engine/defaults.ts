export const DEFAULT_RUNS = 3000;
/** Applies only when neither runs nor time is given. */
export const DEFAULT_SECONDS = 20;
export const DEFAULT_SHRINK_SECONDS = 15;
export const REPORT_FOLDER = "paretocheck-report";
export const CONFIG_FILE = "paretocheck.config.json";
