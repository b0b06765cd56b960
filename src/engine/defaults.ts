export const DEFAULT_RUNS = 3000;
/** When neither runs nor time is given, big cases are chosen to end by this time on two cores. */
export const AIMED_SECONDS = 8.5;
/** Such a search is stopped at this time, even if small cases are left. */
export const DEFAULT_SECONDS = 20;
export const DEFAULT_SHRINK_SECONDS = 15;
export const REPORT_FOLDER = "paretocheck-report";
export const CONFIG_FILE = "paretocheck.config.json";
