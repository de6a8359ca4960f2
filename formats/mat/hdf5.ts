// MAT 7.3 is HDF5 behind a 512-byte header. The library runs in WebAssembly, and sees no file but this one.
import { Dataset, File, Group, ready, Reference } from "h5wasm";
import { isInputError } from "@/engineering/input-error";
import { formatText as text } from "@/messages/formats";
import type { Allowance } from "../binary/allowance";
import { damaged } from "../binary/cursor";
import type { Contents } from "../contents";
import { contentsOf, sizeOf, type Variable } from "../variables";

const SIGNATURE = Buffer.from("\x89HDF\r\n\x1a\n", "latin1");
const PATH = "/recording.h5";
const TYPE = { integer: 0, float: 1, string: 3, compound: 6, reference: 7, enumeration: 8 };
const LONGEST_WORDS = 200;
/** The library makes an object of each record, and of each reference. */
const COST_OF_OBJECT = 20;

/** The library will not open a file that is shorter than it says. Told its true length, it reads what is there. */
function admitCut(bytes: Buffer): boolean {
  const start = bytes.subarray(0, 4096).indexOf(SIGNATURE);
  if (start < 0 || bytes.length < start + 48) damaged("HDF5", text.badHeader);
  const [version, addressSize, endOfFile] = [bytes[start + 8], bytes[start + 13], start + 40];
  if (version !== 0 || addressSize !== 8 || bytes.readBigUInt64LE(endOfFile) <= bytes.length) return false;
  bytes.writeBigUInt64LE(BigInt(bytes.length), endOfFile);
  return true;
}

/** What the library cannot read is undefined. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) throw error;
    return undefined;
  }
}

function numbersOf(data: unknown): Float64Array {
  if (typeof data !== "object") return Float64Array.of(Number(data));
  if (data instanceof Float64Array) return data;
  const isWide = data instanceof BigInt64Array || data instanceof BigUint64Array;
  return isWide ? Float64Array.from(data as ArrayLike<bigint>, Number) : new Float64Array(data as ArrayLike<number>);
}

/** The longest start of a dataset that can still be read, along its longest dimension. */
function wholePart(dataset: Dataset, shape: number[]): { shape: number[]; values: Float64Array } {
  const axis = shape.indexOf(Math.max(...shape));
  const upTo = (length: number): unknown =>
    attempt(() => dataset.slice(shape.map((all, at) => [0, at === axis ? length : all])));
  let [good, bad] = [0, shape[axis]];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (upTo(middle)) good = middle;
    else bad = middle;
  }
  return { shape: shape.with(axis, good).reverse(), values: numbersOf(good ? upTo(good) : []) };
}

/** Outside MATLAB, a signal's rate and unit are attributes of its dataset or of a group above it. */
function attributesOf({ attrs }: Group | Dataset): Variable[] {
  return Object.entries(attrs).flatMap(([name, { metadata }]): Variable[] => {
    if (name.startsWith("MATLAB_") || metadata.total_size !== 1) return [];
    const value = attempt(() => attrs[name].value);
    if (value === undefined) return [];
    if (metadata.type === TYPE.string) return [{ name, words: String(value) }];
    return metadata.type <= TYPE.float ? [{ name, shape: [], values: numbersOf(value) }] : [];
  });
}

class Walker {
  constructor(
    private readonly allowance: Allowance,
    private readonly isCut: boolean,
  ) {}

  membersOf(group: Group, depth: number): Variable[] {
    // #refs# and #subsystem# hold what cells and objects point at.
    const names = group.keys().filter((name) => !name.startsWith("#"));
    const members = names.map((name) => this.variableOf(`.${name}`, () => group.get(name), depth + 1));
    return [...attributesOf(group), ...members];
  }

  private variableOf(name: string, open: () => unknown, depth: number): Variable {
    this.allowance.countVariable(depth);
    const variable = attempt((): Variable => {
      const entity = open();
      if (!(entity instanceof Group || entity instanceof Dataset)) return { name, unread: text.otherKind };
      const { attrs } = entity;
      if (attrs.MATLAB_empty) return { name, members: [] };
      if (attrs.MATLAB_sparse) return { name, unread: text.sparse };
      if (attrs.MATLAB_object_decode) return { name, unread: text.matlabObject };
      return entity instanceof Group
        ? { name, members: this.membersOf(entity, depth) }
        : this.dataOf(name, entity, depth);
    });
    return variable ?? { name, unread: text.damagedPart };
  }

  private dataOf(name: string, dataset: Dataset, depth: number): Variable {
    const { type, size, compound_type: compound } = dataset.metadata;
    const stored = dataset.shape ?? [0];
    const [shape, count] = [stored.toReversed(), sizeOf(stored)];
    const matlabClass = dataset.attrs.MATLAB_class?.value;
    if (!count) return { name, members: [] };
    if (type === TYPE.string || matlabClass === "char") {
      if (count * size > 2 * LONGEST_WORDS) return { name, words: "" };
      const { value } = dataset;
      return { name, words: type === TYPE.string ? String(value) : String.fromCharCode(...numbersOf(value)) };
    }
    const isPlain = type <= TYPE.float || type === TYPE.enumeration;
    this.allowance.countSamples(count * Math.ceil(size / 8) * (isPlain ? 1 : COST_OF_OBJECT));

    if (type === TYPE.reference) {
      const references = [dataset.value].flat().filter((one) => one instanceof Reference);
      const members = references.map((reference, at) => {
        const place = matlabClass === "cell" ? `{${at + 1}}` : `(${at + 1})`;
        return this.variableOf(place, () => dataset.dereference(reference), depth + 1);
      });
      return { name, members };
    }
    if (compound) {
      const records = dataset.value as number[][];
      const members = compound.members.flatMap((field, at) => {
        if (field.type > TYPE.float) return [];
        return [{ name: `.${field.name}`, shape, values: Float64Array.from(records, (record) => Number(record[at])) }];
      });
      return { name, members: [...attributesOf(dataset), ...members] };
    }
    if (!isPlain) return { name, unread: text.otherKind };
    const values = this.isCut ? attempt(() => numbersOf(dataset.value)) : numbersOf(dataset.value);
    const matrix = values ? { shape, values } : wholePart(dataset, stored);
    return { name, ...matrix, attributes: attributesOf(dataset) };
  }
}

export async function readHdf5(bytes: Buffer, allowance: Allowance): Promise<Contents> {
  const library = await ready;
  library.activate_throwing_error_handler();
  const isCut = admitCut(bytes);
  library.FS.writeFile(PATH, bytes);
  const file = attempt(() => new File(PATH, "r"));
  try {
    const variables = file && attempt(() => new Walker(allowance, isCut).membersOf(file, 0));
    if (!variables) damaged("HDF5", isCut ? text.endsEarly : text.badStructure);
    return contentsOf(variables, allowance, isCut ? [text.cutShort] : []);
  } finally {
    attempt(() => file?.close());
    library.FS.unlink(PATH);
  }
}
