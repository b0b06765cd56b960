import type { Case } from "../spec/case.ts";
import type { Driver } from "./driver.ts";

const FIRST_CASES = 2;
const REMEMBERED_CASES = 24;

const journals = new WeakMap<object, { generation: number; cases: Case[] }>();

/** The first cases and the latest ones that the driver's present process has run: the suspects when state leaks. */
export function journalOf(driver: Driver): readonly Case[] {
  const journal = journals.get(driver.instance ?? driver);
  return journal?.generation === driver.generation ? journal.cases : [];
}

/** Call only for a case that the process survived. */
export function remember(driver: Driver, ran: Case): void {
  if (!driver.isolated) return;
  const cases = [...journalOf(driver), ran];
  if (cases.length > REMEMBERED_CASES) cases.splice(FIRST_CASES, 1);
  journals.set(driver.instance ?? driver, { generation: driver.generation, cases });
}
