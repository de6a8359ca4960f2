// Writers of each format, from its specification, so that the tests need no one else's files.
import { deflateSync } from "node:zlib";

const WRITERS = {
  i1: "Int8",
  u1: "Uint8",
  i2: "Int16",
  u2: "Uint16",
  i4: "Int32",
  u4: "Uint32",
  f4: "Float32",
  f8: "Float64",
};
const WIDE = { i8: "BigInt64", u8: "BigUint64" };

export function pack(code, values, little = true) {
  const size = Number(code.slice(1));
  const bytes = Buffer.alloc(size * values.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  values.forEach((value, at) =>
    view[`set${WIDE[code] ?? WRITERS[code]}`](size * at, WIDE[code] ? BigInt(value) : value, little),
  );
  return bytes;
}

export const join = (...parts) => Buffer.concat(parts.flat(Infinity).map((part) => Buffer.from(part, "latin1")));
export const interleave = (...columns) => columns[0].flatMap((_, row) => columns.map((column) => column[row]));

export function mat4(name, shape, values, { little = true, code = "f8", form = 0 } = {}) {
  const digits = (little ? 0 : 1000) + 10 * ["f8", "f4", "i4", "i2", "u2", "u1"].indexOf(code) + form;
  return join(pack("u4", [digits, ...shape, 0, name.length + 1], little), `${name}\0`, pack(code, values, little));
}

export function mat5({ little = true, compressed = false } = {}) {
  const u4 = (...values) => pack("u4", values, little);
  const element = (type, data) =>
    data.length && data.length <= 4
      ? join(u4(data.length * 65536 + type), data, Buffer.alloc(4 - data.length))
      : join(u4(type, data.length), data, Buffer.alloc((8 - (data.length % 8)) % 8));
  const matrix = (flags, name, shape, ...parts) =>
    element(14, join(element(6, u4(flags, 0)), element(5, u4(...shape)), element(1, Buffer.from(name)), parts));
  const part = (code, values) => element({ f8: 9, f4: 7, i2: 3, u1: 2, i8: 12 }[code], pack(code, values, little));
  const squeeze = (data) => join(u4(15, deflateSync(data).length), deflateSync(data));
  return {
    matrix,
    numbers: (name, values, shape = [values.length, 1], code = "f8") => matrix(6, name, shape, part(code, values)),
    complex: (name, real, imaginary) => matrix(0x806, name, [1, real.length], part("f8", real), part("f8", imaginary)),
    words: (name, words) =>
      matrix(
        4,
        name,
        [1, words.length],
        element(
          4,
          pack(
            "u2",
            [...words].map((one) => one.charCodeAt(0)),
            little,
          ),
        ),
      ),
    cell: (name, items) => matrix(1, name, [1, items.length], items),
    struct(name, ...items) {
      const names = Object.keys(items[0]).map((field) => field.padEnd(32, "\0"));
      return matrix(2, name, [1, items.length], element(5, u4(32)), element(1, join(names)), items.map(Object.values));
    },
    file: (...variables) =>
      join(
        "MATLAB 5.0 MAT-file".padEnd(124),
        pack("u2", [0x100, 0x4d49], little),
        compressed ? variables.map(squeeze) : variables,
      ),
  };
}

export function npy(descr, shape, data, { fortran = false, version = 1 } = {}) {
  const type = descr.startsWith("[") ? descr : `'${descr}'`;
  const header = `{'descr': ${type}, 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${shape.map((one) => `${one},`).join(" ")}), }\n`;
  return join("\x93NUMPY", Buffer.of(version, 0), pack(version === 1 ? "u2" : "u4", [header.length]), header, data);
}

export function wav(
  data,
  { channels = 1, size = 2, coding = 1, mark = "RIFF", extensible = false, stated = data.length } = {},
) {
  const [u2, u4] = ["u2", "u4"].map(
    (code) =>
      (...values) =>
        pack(code, values, mark !== "RIFX"),
  );
  const chunk = (id, body, length = body.length) => join(id, u4(length), body, Buffer.alloc(body.length % 2));
  const frame = channels * size;
  const format = join(u2(extensible ? 0xfffe : coding, channels), u4(8000, 8000 * frame), u2(frame, 8 * size));
  const extension = extensible ? join(u2(22, 8 * size), u4(0, coding), Buffer.alloc(12)) : "";
  const isLong = mark === "RF64";
  return join(
    [mark, u4(0), "WAVE", isLong ? chunk("ds64", join(pack("u8", [0, data.length, 0]), u4(0))) : ""],
    [
      chunk("JUNK", join("odd")),
      chunk("fmt ", join(format, extension)),
      chunk("data", data, isLong ? 0xffffffff : stated),
    ],
  );
}

export function tdms({ little = true } = {}) {
  const [u4, u8] = ["u4", "u8"].map(
    (code) =>
      (...values) =>
        pack(code, values, little),
  );
  const string = (words) => join(u4(Buffer.byteLength(words)), Buffer.from(words));
  const property = ([name, value]) =>
    join(string(name), typeof value === "string" ? [u4(0x20), string(value)] : [u4(10), pack("f8", [value], little)]);
  return {
    none: u4(0xffffffff),
    asBefore: u4(0),
    index: (type, count) => join(u4(20, type, 1), u8(count)),
    strings: (count, bytes) => join(u4(28, 0x20, 1), u8(count, bytes)),
    daqmx: (count, offset, width) => join(u4(0x1269, 0xffffffff, 1), u8(count), u4(1, 3, 0, offset, 0, 0, 1, width)),
    object: (path, index, properties = {}) =>
      join(string(path), index, u4(Object.keys(properties).length), Object.entries(properties).map(property)),
    segment(objects, data, { isNew = true, interleaved = false, unfinished = false } = {}) {
      const metadata = objects ? join(u4(objects.length), objects) : join();
      const toc = 8 | (objects ? 2 | (isNew ? 4 : 0) : 0) | (interleaved ? 32 : 0) | (little ? 0 : 64);
      const length = unfinished ? 2n ** 64n - 1n : metadata.length + join(data).length;
      return join("TDSm", pack("u4", [toc]), u4(4713), u8(length, metadata.length), metadata, data);
    },
  };
}

const fortran = (value, width = 13) =>
  value
    .toExponential(width - 8)
    .toUpperCase()
    .replace(/([+-])(\d)$/, "$10$2")
    .padStart(width);
const whole = (value, width = 10) => String(value).padStart(width);

/** `values` are as stored: with the abscissas of an uneven spacing, and both parts of a complex number. */
export function uff58(
  name,
  values,
  { ordinate = 2, even = true, binary = null, axis = [17, "s"], step = 1e-3, end = "\n" } = {},
) {
  const count = values.length / ((ordinate > 4 ? 2 : 1) + (even ? 0 : 1));
  const isDouble = ordinate === 4 || ordinate === 6;
  const label = (kind, unit) => `${whole(kind)}    0    0    0 ${"NONE".padEnd(20)} ${unit.padEnd(20)}`;
  const header = [name, "NONE", "NONE", "NONE", "NONE"].concat(
    `${whole(axis[0] === 17 ? 1 : 4, 5)}         0    0         0 NONE      ${whole(7)}  -3 NONE               0   0`,
    whole(ordinate) + whole(count) + whole(+even) + fortran(0) + fortran(step) + fortran(0),
    [label(...axis), label(12, "m/s²"), label(0, "NONE"), label(0, "NONE")],
  );
  const data = binary && pack(isDouble ? "f8" : "f4", values, binary === "little");
  const opening = data
    ? `    58b${whole(binary === "little" ? 1 : 2, 6)}     2          11${whole(data.length, 12)}     0     0`
    : "    58";
  const perLine = isDouble ? 4 : 6;
  const lines = values.map(
    (value, at) => fortran(value, isDouble ? 20 : 13) + ((at + 1) % perLine && at + 1 < values.length ? "" : end),
  );
  return join(["    -1", opening, ...header, ""].join(end), data ?? lines, `    -1${end}`);
}

export function lvm(segments, { separator = "\t" } = {}) {
  const top = [
    ["LabVIEW Measurement", ""],
    ["Writer_Version", 2],
    ["Separator", separator === "," ? "Comma" : "Tab"],
    ["***End_of_Header***"],
  ];
  const lines = segments.flatMap(({ names, rows, ...fields }) => [
    [""],
    ["Channels", names.filter((name) => name !== "X_Value").length],
    ...Object.entries(fields).map(([key, values]) => [key, ...values]),
    ["***End_of_Header***"],
    ["X_Value", ...names, "Comment"],
    ...rows,
  ]);
  return join([...top, ...lines].map((cells) => `${cells.join(separator)}\r\n`));
}
