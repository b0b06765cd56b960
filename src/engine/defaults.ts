export const DEFAULT_RUNS = 3000;
/** When neither runs nor time is given, big cases are chosen to end by this time on two cores. */
export const AIMED_SECONDS = 8.5;
/** Such a search is stopped at this time, even if small cases are left. */
export const DEFAULT_SECONDS = 20;
export const DEFAULT_SHRINK_SECONDS = 15;
export const REPORT_FOLDER = "paretocheck-report";
export const CONFIG_FILE = "paretocheck.config.json";
/** The seconds that the search of an optimiser aims at, and may take. Small blocks let it tell of a failure soon. */
export const OPTIMISER_SEARCH = { aim: 12, most: 90, block: 5 };
