// The objects of a MAT file. A variable holds only their numbers; their properties are in a last variable with no name.
// MathWorks does not document this part, so whatever does not fit the layout below counts as unreadable.
import type { Element, ElementReader } from "./mat-elements.ts";

const REFERENCE_MARK = 0xdd_00_00_00;
/** Places in the catalogue, in bytes. */
const [NAME_COUNT, OBJECTS_START, PROPERTIES_START, PROPERTIES_END, NAMES] = [4, 16, 20, 24, 40];
const [OBJECT_BYTES, PROPERTY_BYTES, BLOCK_OF_OBJECT] = [24, 12, 16];
/** A property of this kind has its value in a cell. Other kinds are flags and names. */
const IN_A_CELL = 1;

export class ObjectStore {
  private readonly reader: ElementReader;
  private readonly catalogue: Buffer;
  private readonly values: readonly Element[];
  private readonly names: readonly string[];
  /** Where each block of properties starts in the catalogue. */
  private readonly blocks: number[] = [];

  /** `bytes` are a small MAT file of their own: a struct whose first field is an object that wraps a list of cells. */
  constructor(reader: ElementReader, bytes: Buffer) {
    const partsOf = ({ data }: Element) => reader.elements(data);
    const [struct] = reader.elements(bytes.subarray(8));
    const wrapper = partsOf(struct)[5];
    const [catalogue, , ...values] = partsOf(partsOf(wrapper)[4]).slice(3);
    this.reader = reader;
    this.catalogue = partsOf(catalogue)[3].data;
    this.values = values;
    this.names = this.catalogue.toString("latin1", NAMES, this.word(8)).split("\0", this.word(NAME_COUNT));
    for (let at = this.word(PROPERTIES_START); at < this.word(PROPERTIES_END);) {
      this.blocks.push(at);
      at += 8 * Math.ceil((4 + PROPERTY_BYTES * this.word(at)) / 8);
    }
  }

  /** The properties of each object that a variable refers to. */
  objectsIn(reference: readonly number[]): Map<string, Element>[] {
    const [mark, dimensions] = reference;
    if (mark !== REFERENCE_MARK) return [];
    return reference.slice(2 + dimensions, -1).map((id) => this.propertiesOf(id));
  }

  private propertiesOf(id: number): Map<string, Element> {
    const start = this.blocks[this.word(this.word(OBJECTS_START) + OBJECT_BYTES * id + BLOCK_OF_OBJECT)];
    const properties = new Map<string, Element>();
    for (let k = 0; k < this.word(start); k++) {
      const [name, kind, cell] = [4, 8, 12].map((offset) => this.word(start + PROPERTY_BYTES * k + offset));
      if (kind === IN_A_CELL) properties.set(this.names[name - 1], this.values[cell]);
    }
    return properties;
  }

  private word(at: number): number {
    return this.reader.word(this.catalogue, at);
  }
}
