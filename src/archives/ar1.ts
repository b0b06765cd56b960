import { BoundedArchive } from "./bounded.ts";

/** Rudolph and Agapie's AR-1: admits only while there is room, or on domination (which makes room). */
export class Ar1<Payload> extends BoundedArchive<Payload> {
  protected chooseLeaver(): number {
    return this.list.length - 1;
  }
}
